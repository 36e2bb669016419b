import_trials <- function() {
  synsem::synsem_import(made_up_trials(), word = "text", regions = c("start", "noun", "verb"), quiet = TRUE) # nolint
}

test_that("a data frame of trials is imported and scored", {
  needs_command()
  study <- import_trials()
  expect_identical(nrow(study), 48L)
  tables <- synsem_eval(study, "surprisal", table = "all", quiet = TRUE)
  expect_equal(tables$regions$observed[tables$regions$theory == "surprisal"], c(0, 0, 60))
  expect_true("spearman" %in% tables$scores$metric)
  expect_error(synsem_eval(study[1:5, ]), "differs from its dataset")
})

test_that("a data frame serves as an outside model", {
  needs_command()
  study <- import_trials()
  own <- synsem_eval(study, "surprisal", table = "words", quiet = TRUE)
  own <- own[own$theory == "surprisal", ]
  doubled <- data.frame(own[c("item", "condition", "position", "word")], cost = 2 * own$cost)
  words <- synsem_eval(study, "surprisal", table = "words", predictions = list(mine = doubled), quiet = TRUE)
  expect_equal(words$cost[words$theory == "mine"], 2 * own$cost)
})

test_that("a dataset that is not there is an error", {
  needs_command()
  expect_error(synsem_eval("mcrae1989"), "mcrae1998", class = "synsem_error")
})
