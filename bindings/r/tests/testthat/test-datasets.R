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

test_that("a link from running text gives milliseconds", {
  needs_command()
  words <- synsem_eval("mcrae1998", "surprisal", table = "words", quiet = TRUE)
  words <- words[words$theory == "surprisal", ]
  set.seed(1)
  text <- data.frame(
    item = paste(words$item, words$condition), words[c("position", "word")],
    rt = 300 + 7 * words$cost + stats::rnorm(nrow(words), sd = 0.1)
  )
  link <- synsem_calibrate(synsem_import(text, quiet = TRUE), "surprisal", quiet = TRUE)
  regions <- synsem_eval(import_trials(), "surprisal", table = "regions", link = link, quiet = TRUE)
  regions <- regions[regions$theory == "surprisal", ]
  expect_equal(regions$predicted_ms, 7 * regions$predicted, tolerance = 0.01)
})

test_that("a dataset that is not there is an error", {
  needs_command()
  expect_error(synsem_eval("mcrae1989"), "mcrae1998", class = "synsem_error")
})
