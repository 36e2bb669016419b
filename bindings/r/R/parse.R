# The words that a reader sees, joined by single blanks, as the command has them (harness/tables/text.c).
tidy_text <- function(text) {
  text <- as.character(text)
  # In the C locale, enc2utf8() would spell out the bytes of UTF-8 that R has not marked.
  unmarked <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(unmarked)) {
    Encoding(text[unmarked]) <- "UTF-8"
  }
  text <- gsub("[\u0001-\u0008\u000e-\u001f\u007f-\u009f\u00ad\u200b\u200e\u200f\u2060\ufeff]", "", enc2utf8(text),
    perl = TRUE
  )
  trimws(gsub("[\t-\r \u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]+", " ", text, perl = TRUE))
}

synsem_parse <- function(text, theory = "synsem", ...) {
  if (!is.character(text) && !is.factor(text)) {
    stop("`text` must be a character vector, with a sentence in each element", call. = FALSE)
  }
  if (anyNA(text)) {
    stop("sentence ", which(is.na(text))[1L], " is NA; leave it out", call. = FALSE)
  }
  text <- tidy_text(text)
  file <- tempfile()
  on.exit(unlink(file))
  writeLines(text, file, useBytes = TRUE)
  costs <- read_table(run_command(
    "parse", file, list(theory = theory, format = "csv", ...),
    reword = function(said) gsub(paste0(file, ":"), "sentence ", said, fixed = TRUE)
  ))
  # The command does not count blank lines, and `sentence` is to index `text`.
  costs$sentence <- which(nzchar(text))[costs$sentence]
  costs$position <- as.integer(costs$position)
  costs
}
