# Writes the made-up dataset made_up/, and R's answers for it and for the Maze fillers, which test_regression.c checks.
# Run it from the project's root, after `make` and `make data`: Rscript tests/harness/score/time/reference.R
# The frequencies come from a tiny stored model, so that the answers outlive the English one.
here <- "tests/harness/score/time"
model <- "tests/parser/base/format-1/tiny.model"
covariates <- c("length", "length_1", "length_2", "frequency", "frequency_1", "frequency_2", "position")
costs <- c("cost", "cost_1", "cost_2")

save <- function(table, ...) write.csv(table, file.path(...), row.names = FALSE, quote = FALSE)
lagged <- function(values, lag) head(c(rep(0, lag), values), length(values))

make_dataset <- function(folder) {
  set.seed(1)
  vocabulary <- c("the", "a", "cop", "thief", "judge", "arrested", "ate", "by", "was", "apple", "extraordinary")
  sentences <- lapply(1:12, function(item) sample(vocabulary, sample(6:9, 1), replace = TRUE))
  words <- do.call(rbind, lapply(seq_along(sentences), function(item) {
    word <- sentences[[item]]
    cost <- round(rexp(length(word), 1 / 6), 2)
    data.frame(item, position = seq_along(word), sentence = paste(word, collapse = " "), word, cost,
               ms = 300 + 7 * cost + 3 * lagged(cost, 1) + 4 * nchar(word) + rnorm(1, 0, 15))
  }))
  times <- merge(words, data.frame(participant = 1:8, pace = rnorm(8, 0, 40)))
  times$ms <- round(times$ms + times$pace + rnorm(nrow(times), 0, 30))
  times$ms[c(5, 50, 300)] <- c(20, 4000, 9000)
  dir.create(file.path(folder, "predictions"), recursive = TRUE, showWarnings = FALSE)
  writeLines(c("[study]", "title = Made-up times", "method = self-paced", "[design]", "kind = text"),
             file.path(folder, "study.ini"))
  save(data.frame(item = 1:12, text = unique(words$sentence)), folder, "items.csv")
  save(words[c("sentence", "word", "cost")], folder, "predictions", "lm.csv")
  save(times[-sample(nrow(times), 60), c("participant", "item", "position", "ms")], folder, "word_times.csv")
}

read_trials <- function(folder, ...) {
  out <- tempfile()
  system2("build/synsem", c("eval", folder, "--theory syntax-only --figures none --model", model, "--out", out, ...))
  trials <- read.csv(file.path(out, "trials.csv"))
  trials[costs] <- trials[c("lm", "lm_1", "lm_2")]
  trials$participant <- factor(trials$participant)
  trials[trials$trimmed == 0, ]
}

# Half of each slope's interval, by the two-way clustered variance that docs/milliseconds.md describes.
margins <- function(fit, trials) {
  x <- residuals(lm(as.matrix(trials[c(costs, covariates)]) ~ trials$participant))
  influence <- x * residuals(fit)
  for (item in 1:12) {
    own <- trials$item == item
    influence[own, ] <- influence[own, ] %*% solve(crossprod(x[!own, ]))
  }
  squares <- function(cluster) colSums(rowsum(influence, cluster)^2)
  items <- squares(trials$item) * 12 / 11
  participants <- squares(trials$participant) * 8 / 7
  both <- items + participants - squares(paste(trials$item, trials$participant))
  qt(0.975, 7) * sqrt(pmax(both, pmin(items, participants)))
}

held_out_likelihood <- function(terms, trials) {
  fold <- (trials$item - 1) %% 10
  total <- 0
  for (held in 0:9) {
    fit <- lm(reformulate(c("participant", terms), "ms"), trials[fold != held, ])
    test <- trials[fold == held, ]
    total <- total + sum(dnorm(test$ms, predict(fit, test), sigma(fit), log = TRUE))
  }
  total / nrow(trials)
}

make_dataset(file.path(here, "made_up"))
trials <- read_trials(file.path(here, "made_up"))
fit <- lm(reformulate(c("participant", costs, covariates), "ms"), trials)
gain <- held_out_likelihood(c(costs, covariates), trials) - held_out_likelihood(covariates, trials)
save(data.frame(term = c(costs, covariates, "gain"), estimate = c(coef(fit)[c(costs, covariates)], gain),
                margin = c(margins(fit, trials), NA)), here, "lm.csv")

# A word's cost is its surprisal among the fillers' own words.
items <- read.csv("data/maze_fillers/items.csv")
split <- strsplit(items$text, " ")
word <- unlist(split)
unigrams <- tempfile(fileext = ".csv")
write.csv(data.frame(sentence = rep(items$text, lengths(split)), word,
                     cost = as.vector(-log2(table(word)[word] / length(word)))), unigrams, row.names = FALSE)
trials <- read_trials("data/maze_fillers", paste0("--predictions lm=", unigrams))
random <- c("(1 + cost || participant)", "(1 | item)", "(1 | item:position)")
fit <- lme4::lmer(reformulate(c(costs, covariates, random), "ms"), trials,
                  control = lme4::lmerControl(optimizer = "bobyqa"))
mixed <- coef(summary(fit))[c(costs, covariates), ]
save(data.frame(term = rownames(mixed), estimate = signif(mixed[, 1], 5), margin = signif(1.96 * mixed[, 2], 5)),
     here, "lmer.csv")
