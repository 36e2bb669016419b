# Building datasets, and scoring theories on them.

eval_tables <- c("scores", "regions", "words", "findings", "comparisons", "measures", "regression", "trials")

imported_table <- function(folder) {
  observed <- file.path(folder, "observed.csv")
  read_table_file(if (file.exists(observed)) observed else file.path(folder, "items.csv"))
}

synsem_import <- function(trials, out = file.path(tempfile(), "study"), ...) {
  folder <- new_folder()
  on.exit(unlink(folder, recursive = TRUE))
  run_command("import", as_file(trials, folder), list(out = out, ...))
  structure(imported_table(out), dataset = normalizePath(out))
}

dataset_folder <- function(dataset) {
  folder <- if (is.data.frame(dataset)) attr(dataset, "dataset") else dataset
  if (!is.character(folder)) {
    stop("a dataset is a folder, a built-in name, or what synsem_import() returned", call. = FALSE)
  }
  # The attribute outlives subsetting, and the folder would be scored whole.
  if (is.data.frame(dataset) && !identical(c(dataset), c(imported_table(folder)))) {
    stop("this table differs from its dataset; change the trials, and call synsem_import() again", call. = FALSE)
  }
  path.expand(folder)
}

dataset_folders <- function(datasets) {
  unlist(lapply(if (is.data.frame(datasets)) list(datasets) else datasets, dataset_folder))
}

prediction_files <- function(predictions, folder) {
  if (is.data.frame(predictions) || (length(predictions) && is.null(names(predictions)))) {
    stop("name each of the predictions, as in predictions = list(gpt2 = table)", call. = FALSE)
  }
  lapply(predictions, as_file, folder)
}

synsem_calibrate <- function(dataset, theory = "all", predictions = list(), out = NULL, quiet = FALSE, ...) {
  scratch <- new_folder()
  on.exit(unlink(scratch, recursive = TRUE))
  if (is.null(out)) {
    out <- file.path(scratch, "link.csv")
  }
  flags <- list(theory = theory, predictions = prediction_files(predictions, scratch), out = out, ...)
  run_command("calibrate", dataset_folders(dataset), flags, quiet)
  read_table_file(out)
}

synsem_eval <- function(dataset, theory = "all", table = "scores", predictions = list(), link = NULL, out = NULL,
                        quiet = FALSE, ...) {
  table <- match.arg(table, c(eval_tables, "all"))
  scratch <- new_folder()
  on.exit(unlink(scratch, recursive = TRUE))
  predictions <- prediction_files(predictions, scratch)
  flags <- list(theory = theory, predictions = predictions, link = as_file(link, scratch), ...)
  if (is.null(out)) {
    out <- file.path(scratch, "tables")
    flags$figures <- "none"
  }
  run_command("eval", dataset_folders(dataset), c(flags, out = out), quiet)
  paths <- stats::setNames(file.path(out, paste0(eval_tables, ".csv")), eval_tables)
  paths <- paths[file.exists(paths)]
  if (table == "all") {
    return(lapply(paths, read_table_file))
  }
  if (!table %in% names(paths)) {
    stop("these datasets give no table '", table, "', only ", toString(names(paths)), call. = FALSE)
  }
  read_table_file(paths[[table]])
}
