horse <- "The horse raced past the barn fell."

needs_command <- function() {
  testthat::skip_if_not(synsem::synsem_available(), "the synsem command is not installed")
}

# The command's own answer, read without the package.
command_table <- function(...) {
  utils::read.csv(text = system2(getOption("synsem.command", "synsem"), shQuote(c(...)), stdout = TRUE))
}

# Model-written sentences. Reading takes 300 ms, and 60 more at the critical region of an ambiguous sentence.
made_up_trials <- function() {
  trials <- expand.grid(region = 1:3, item = 1:4, participant = 1:4)
  ambiguous <- (trials$item + trials$participant) %% 2 == 0
  openings <- paste("While the", c("man hunted", "girl read", "cook ate", "boy painted"))[trials$item]
  trials$text <- c("", "the old thing", "fell down.")[trials$region]
  trials$text[trials$region == 1] <- paste0(openings, ifelse(ambiguous, "", ","))[trials$region == 1]
  trials$condition <- factor(ifelse(ambiguous, "ambiguous", "control"))
  trials$rt <- 300 + 60 * (ambiguous & trials$region == 3)
  trials
}

import_trials <- function(trials = made_up_trials()) {
  synsem::synsem_import(trials, word = "text", regions = c("start", "noun", "verb"), quiet = TRUE)
}
