synsem_fit <- function(verb = NULL, noun = NULL, role = NULL, theory = "synsem", norms = NULL, ...) {
  words <- list(verb, noun, role)
  if (any(lengths(words) > 1L) || anyNA(words)) {
    stop("give one verb, one noun and at most one role", call. = FALSE)
  }
  folder <- new_folder()
  on.exit(unlink(folder, recursive = TRUE))
  flags <- list(theory = theory, format = "csv", norms = as_file(norms, folder), ...)
  read_table(run_command("fit", unlist(lapply(words, as.character)), flags))
}
