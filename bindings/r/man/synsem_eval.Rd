\name{synsem_eval}
\alias{synsem_eval}
\alias{synsem_import}
\alias{synsem_calibrate}
\title{Score Theories Against Reading Times}
\description{
\code{synsem_import} builds a dataset from trials, and says what it guessed. \code{synsem_eval} scores theories on
datasets. \code{synsem_calibrate} fits the milliseconds that a unit of each theory's cost is worth, on running text or
fillers.
}
\usage{
synsem_import(trials, out = file.path(tempfile(), "study"), ...)
synsem_eval(dataset, theory = "all", table = "scores", predictions = list(),
            link = NULL, out = NULL, quiet = FALSE, ...)
synsem_calibrate(dataset, theory = "all", predictions = list(), out = NULL,
                 quiet = FALSE, ...)
}
\arguments{
\item{trials}{A data frame, or any file that \command{synsem import} reads.}
\item{out}{The folder to write. For \code{synsem_eval} it gets the report and figures too; by default nothing is kept.
For \code{synsem_calibrate}, a file.}
\item{link}{What \code{synsem_calibrate} returned or wrote, in place of the built-in links to milliseconds.}
\item{dataset}{Folders, names of built-in datasets, what \code{synsem_import} returned, or a list of these.}
\item{theory}{Names of theories, or \code{"all"}.}
\item{table}{\code{"scores"}, \code{"regions"}, \code{"words"}, \code{"findings"}, \code{"comparisons"},
\code{"measures"}, \code{"regression"} or \code{"trials"}; or \code{"all"}.}
\item{predictions}{A named list of data frames or files, each with an outside model's value for every word.}
\item{quiet}{Whether to hide the command's messages.}
\item{...}{Flags of the command, with \code{_} for \code{-}: \code{condition = c("Structure", "Ambiguity")},
\code{force = TRUE}, \code{keep = list(correct = 1)}, \code{lm = "openai-community/gpt2"}.}
}
\value{
\code{synsem_import} gives the dataset's reading times, or its items if it has no times, with the folder in the
attribute \code{dataset}. \code{synsem_eval} gives a data frame, or for \code{table = "all"} a named list of them.
\code{synsem_calibrate} gives a data frame.
}
\examples{
if (synsem_available()) {
  head(synsem_eval("mcrae1998", theory = "surprisal", table = "regions"))
}
}
