\name{synsem_add_costs}
\alias{synsem_add_costs}
\alias{synsem_word_costs}
\title{Add Costs to Data That Has a Word a Row}
\description{
Both join the words of each sentence, parse each distinct sentence once, and give every row its cost. A row with several
words gets their sum. Every word of a sentence must be there, so add costs before you trim rows.
}
\usage{
synsem_add_costs(data, word = "word", by = NULL, theory = "synsem",
                 position = NULL, ...)
synsem_word_costs(words, by = rep(1L, length(words)), theory = "synsem",
                  position = NULL, ...)
}
\arguments{
\item{data}{A data frame.}
\item{word}{The name of its column of words.}
\item{words}{A vector of words.}
\item{by}{What tells one sentence from another. For \code{synsem_add_costs}, names of columns: by default the groups of
a grouped tibble, or else \code{"sentence"}. For \code{synsem_word_costs}, a vector or a list of vectors.}
\item{theory}{Names of theories; only one for \code{synsem_word_costs}.}
\item{position}{The words' places in their sentence, as a column's name or as a vector. With it, rows may be in any
order and may repeat for each participant. Without it, the rows of each group must spell the sentence once.}
\item{...}{Passed to \code{\link{synsem_parse}}.}
}
\value{
\code{synsem_add_costs} gives \code{data} with a column for each theory, named with \code{_} for \code{-}.
\code{synsem_word_costs} gives a numeric vector, for use in \code{mutate}.
}
\examples{
if (synsem_available()) {
  words <- data.frame(sentence = c(1, 1, 2, 2), word = c("Dogs", "bark.", "Cats", "sleep."))
  synsem_add_costs(words, theory = "surprisal")
}
}
