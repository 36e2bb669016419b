\name{synsem_fit}
\alias{synsem_fit}
\title{Thematic Fit}
\description{Gives the plausibility of a noun in each role of a verb, or correlates the model with people's ratings.}
\usage{
synsem_fit(verb = NULL, noun = NULL, role = NULL, theory = "synsem",
           norms = NULL, ...)
}
\arguments{
\item{verb, noun}{One word each. They may be inflected.}
\item{role}{One role, such as \code{"agent"} or \code{"patient"}. By default all are listed, best first.}
\item{theory}{Names of estimates, or \code{"all"}. \command{synsem fit --help} lists them.}
\item{norms}{In place of the words, a data frame or file with the columns \code{verb}, \code{noun}, \code{role} and
\code{score}.}
\item{...}{Flags of the command, such as \code{clusters = TRUE}.}
}
\value{
A data frame of \code{theory}, \code{role}, \code{frame}, \code{function} and \code{plausibility}; with \code{norms}, of
\code{theory}, \code{n}, \code{covered}, \code{rho} and \code{p}. It is an error if no estimate covers the words.
}
\examples{
if (synsem_available()) {
  synsem_fit("cure", "doctor")
}
}
