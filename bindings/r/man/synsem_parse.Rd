\name{synsem_parse}
\alias{synsem_parse}
\alias{synsem_available}
\title{Give Each Word of Some Sentences a Cost}
\description{
\code{synsem_parse} runs theories of human parsing over sentences. \code{synsem_available} tells whether the
\command{synsem} command was found, on the \env{PATH} or at \code{options(synsem.command = )}.
}
\usage{
synsem_parse(text, theory = "synsem", ...)
synsem_available()
}
\arguments{
\item{text}{A character vector, with a sentence in each element.}
\item{theory}{Names of theories, or \code{"all"}. \command{synsem parse --help} lists them.}
\item{...}{Flags of the command, with \code{_} for \code{-}, such as \code{beam = 2} or \code{model = "my.model"}.}
}
\value{
A data frame with a row for each blank-separated word and theory: \code{sentence} (an index into \code{text}),
\code{position}, \code{word}, \code{theory}, \code{cost} and \code{event}.

When the command fails, its message is raised as an error of class \code{synsem_error}.
}
\examples{
if (synsem_available()) {
  synsem_parse("The horse raced past the barn fell.", theory = "surprisal")
}
}
