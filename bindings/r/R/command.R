# Running the synsem command.

# Flags that take on or off, where the others are switches.
on_or_off_flags <- c("semantics", "noun-attachments")
# Flags that are given once for each element of a vector, where the others take A,B.
repeated_flags <- c("predictions", "lm", "pair", "keep", "drop", "about")
# Flags that name a file, in which the command would not expand a tilde.
path_flags <- c("model", "grammar", "out", "norms", "sentences", "link", "lm")

command_path <- function() {
  unname(Sys.which(path.expand(getOption("synsem.command", "synsem"))))
}

synsem_available <- function() {
  nzchar(command_path())
}

as_text <- function(values) {
  if (is.numeric(values)) sprintf("%.15g", values) else as.character(values)
}

joined <- function(values) {
  paste(as_text(values), collapse = ",")
}

flag_words <- function(name, value) {
  if (length(value) == 0L) {
    return(character())
  }
  if (anyNA(value)) {
    stop("`", name, "` is NA; give a value, or leave it out", call. = FALSE)
  }
  if (is.logical(value) && !name %in% on_or_off_flags) {
    return(if (isTRUE(value)) paste0("--", name) else character())
  }
  if (is.logical(value)) {
    value <- ifelse(value, "on", "off")
  }
  if (name %in% path_flags) {
    value <- path.expand(value)
  }
  paste0("--", name, "=", if (name %in% repeated_flags) repeated_values(value) else joined(value))
}

# c(a = "b") and "a=b" are the same.
repeated_values <- function(value) {
  values <- vapply(value, joined, "", USE.NAMES = FALSE)
  if (is.null(names(value))) values else ifelse(nzchar(names(value)), paste0(names(value), "=", values), values)
}

# Gives the lines of standard output. The command's messages become R's, or the error if it fails.
# `reword` may change them first.
run_command <- function(command, arguments, flags, quiet = FALSE, reword = identity) {
  if (!synsem_available()) {
    stop(
      "the synsem command is not installed, or not on the PATH. In synsem's source folder, run\n",
      "  make setup && make install PREFIX=~/.local\n",
      "If R still does not find it, set options(synsem.command = \"~/.local/bin/synsem\")",
      call. = FALSE
    )
  }
  if (!all(nzchar(names(flags)))) {
    stop("further arguments need names, as in beam = 2", call. = FALSE)
  }
  words <- unlist(Map(flag_words, chartr("_.", "--", names(flags)), flags), use.names = FALSE)
  streams <- c(out = tempfile(), err = tempfile())
  on.exit(unlink(streams))
  status <- system2(
    command_path(), shQuote(c(command, words, "--", arguments)),
    stdin = nullfile(), stdout = streams[["out"]], stderr = streams[["err"]]
  )
  said <- reword(readLines(streams[["err"]], encoding = "UTF-8", warn = FALSE))
  if (status != 0L) {
    said <- if (length(said)) sub("^synsem: ", "", said) else paste("synsem", command, "ended with status", status)
    stop(errorCondition(paste(said, collapse = "\n"), class = "synsem_error"))
  }
  if (!quiet && length(said)) {
    message(paste(said, collapse = "\n"))
  }
  readLines(streams[["out"]], encoding = "UTF-8", warn = FALSE)
}
