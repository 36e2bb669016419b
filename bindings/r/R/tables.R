# Tables on their way to and from the command.

# Columns that hold text even if it all looks like numbers, or is all empty.
text_columns <- c(
  "dataset", "theory", "item", "participant", "condition", "region", "word", "event", "versus", "measure",
  "role", "frame", "function", "verb"
)

# The command puts an apostrophe before text that a spreadsheet would run as a formula.
without_formula_guard <- function(cells) {
  sub("^'(?='*\\s*([=@].|[+-][0-9.-]*[^0-9.-]))", "", cells, perl = TRUE)
}

# Only an empty cell is missing, since "NA" is a word.
read_table <- function(lines) {
  table <- utils::read.csv(
    text = lines, colClasses = "character", na.strings = character(), check.names = FALSE, encoding = "UTF-8"
  )
  for (column in seq_along(table)) {
    cells <- table[[column]]
    numbers <- suppressWarnings(as.numeric(cells))
    is_numeric <- !names(table)[column] %in% text_columns && all(is.finite(numbers) | !nzchar(cells))
    table[[column]] <- if (is_numeric) numbers else without_formula_guard(cells)
  }
  table
}

read_table_file <- function(path) {
  read_table(readLines(path, encoding = "UTF-8", warn = FALSE))
}

# A path as it is, or a data frame in a new file of `folder`.
as_file <- function(table, folder) {
  if (!is.data.frame(table)) {
    return(if (is.null(table)) NULL else path.expand(table))
  }
  path <- tempfile("data-frame-", folder, ".rds")
  saveRDS(as.data.frame(table), path)
  path
}

new_folder <- function() {
  folder <- tempfile("synsem-")
  dir.create(folder)
  folder
}
