# Wrote the files beside it, with R 4.2, data.table and tibble. The tests need only the files.
plain <- data.frame(item = 1:3, condition = factor(c("b", NA, "a")), text = c("caf\u00e9, he said", "NA", NA),
                    ms = c(1.234, NA, -1e6), right = c(TRUE, FALSE, NA))
saveRDS(plain, "version3.rds")
saveRDS(plain, "version2.rds", version = 2)
saveRDS(plain, "uncompressed.rds", compress = FALSE)
saveRDS(data.table::as.data.table(plain), "data_table.rds")
awkward <- tibble::as_tibble(plain)
awkward$text <- iconv(awkward$text, "UTF-8", "latin1")
awkward$item <- as.character(sort(c(3, 1, 2)))
awkward$nested <- list(1, "a", list(2i, raw(2)))
awkward$ms <- matrix(awkward$ms)
awkward$pair <- matrix(1:6, 3)
attr(awkward, "formula") <- ms ~ item + condition
attr(awkward, "notes") <- list2env(list(a = 1))
saveRDS(awkward, "tibble.rds")
saveRDS(plain, "xz.rds", compress = "xz")
saveRDS(1:3, "vector.rds")
save(plain, file = "workspace.rds")
saveRDS(plain, "bzip2.rds", compress = "bzip2")
saveRDS(plain, "ascii.rds", ascii = TRUE)
saveRDS(plain, "hexadecimal.rds", ascii = NA, version = 2, compress = "gzip")
writeBin(serialize(plain, NULL, xdr = FALSE), "native.rds")
system2("zstd", c("-qf", "uncompressed.rds", "-o", "zstd.rds")) # as R 4.5 writes with compress = "zstd"
save(plain, file = "ascii.RData", ascii = TRUE)
note <- data.frame(by = "model")
helper <- compiler::cmpfun(function(x, ...) if (x > 1) lapply(x, function(y) y + x) else sum(x, ...))
fit <- lm(dist ~ speed, cars, model = FALSE)
total <- sum
save(helper, note, fit, total, plain, file = "crowded.RData")
second <- plain[3:1, ]
save(plain, second, file = "two.RData")
