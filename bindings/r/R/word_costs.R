# Costs for data that has a word a row.

# For each sentence, the rows that spell it in order; and for each row, the one of those that stands for it.
sentence_rows <- function(words, by, position) {
  keys <- if (is.list(by)) by else list(by)
  if (any(lengths(c(keys, if (!is.null(position)) list(position))) != length(words))) {
    stop("`by` and `position` must have a value for each word", call. = FALSE)
  }
  if (any(vapply(c(keys, list(position)), anyNA, TRUE))) {
    stop("`by` or `position` has NA; leave out those rows", call. = FALSE)
  }
  sentence <- do.call(paste, unname(lapply(keys, function(key) match(key, key))))
  if (is.null(position)) {
    return(list(sentences = split(seq_along(words), sentence), stand_in = seq_along(words)))
  }
  if (!is.numeric(position)) {
    stop("`position` must be numeric", call. = FALSE)
  }
  place <- paste(sentence, position)
  stand_in <- match(place, place)
  clash <- which(words != words[stand_in])[1L]
  if (!is.na(clash)) {
    stop(
      "rows ", stand_in[clash], " and ", clash, " have different words at one position of one sentence; ",
      "add the condition to `by`",
      call. = FALSE
    )
  }
  rows <- unique(stand_in)
  rows <- rows[order(position[rows])]
  list(sentences = split(rows, sentence[rows]), stand_in = stand_in)
}

# A column for each theory. A row with several words gets their sum.
row_costs <- function(words, by, position, theory, ...) {
  if (anyNA(words)) {
    stop("word ", which(is.na(words))[1L], " is NA; every word of a sentence is needed", call. = FALSE)
  }
  words <- tidy_text(words)
  layout <- sentence_rows(words, by, position)
  texts <- tidy_text(vapply(layout$sentences, function(rows) paste(words[rows], collapse = " "), ""))
  distinct <- unique(texts)
  parsed <- synsem_parse(distinct, theory, ...)
  rows <- as.integer(unlist(layout$sentences))
  owner <- factor(rep(rows, lengths(strsplit(words[rows], " ", fixed = TRUE))), levels = seq_along(words))
  theories <- if (nrow(parsed)) unique(parsed$theory) else theory
  lapply(stats::setNames(nm = theories), function(name) {
    own <- parsed[parsed$theory == name, ]
    costs <- as.numeric(unlist(split(own$cost, factor(own$sentence, seq_along(distinct)))[match(texts, distinct)]))
    stopifnot(length(costs) == length(owner))
    vapply(split(costs, owner), sum, 0, USE.NAMES = FALSE)[layout$stand_in]
  })
}

synsem_word_costs <- function(words, by = rep(1L, length(words)), theory = "synsem", position = NULL, ...) {
  costs <- row_costs(words, by, position, theory, ...)
  if (length(costs) != 1L) {
    stop("give one theory; synsem_add_costs() takes several", call. = FALSE)
  }
  costs[[1L]]
}

synsem_add_costs <- function(data, word = "word", by = NULL, theory = "synsem", position = NULL, ...) {
  if (is.null(by)) {
    by <- if (inherits(data, "grouped_df")) setdiff(names(attr(data, "groups")), ".rows") else "sentence"
  }
  absent <- setdiff(c(word, by, position), names(data))
  if (length(absent)) {
    stop("`data` has no column '", absent[1L], "'; name its columns with `word`, `by` and `position`", call. = FALSE)
  }
  places <- if (!is.null(position)) data[[position]]
  costs <- row_costs(data[[word]], as.list(data)[by], places, theory, ...)
  names(costs) <- chartr("-", "_", names(costs))
  taken <- intersect(names(costs), names(data))
  if (length(taken)) {
    stop("`data` has a column '", taken[1L], "' already; rename or remove it", call. = FALSE)
  }
  for (name in names(costs)) {
    data[[name]] <- costs[[name]]
  }
  data
}
