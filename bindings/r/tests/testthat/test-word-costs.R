words <- data.frame(
  sentence = c("b", "a", "b", "a", "a"), position = c(1, 1, 2, 2, 3),
  word = c("Dogs", "The old", "bark.", "", "man sleeps.")
)

expected_costs <- function() {
  cost <- synsem::synsem_parse(c("Dogs bark.", "The old man sleeps."), "surprisal")$cost
  c(cost[1], cost[3] + cost[4], cost[2], 0, cost[5] + cost[6])
}

test_that("each row gets the cost of its words", {
  needs_command()
  added <- synsem_add_costs(words, theory = c("surprisal", "syntax-only"))
  expect_named(added, c(names(words), "surprisal", "syntax_only"))
  expect_equal(added$surprisal, expected_costs())
  expect_equal(synsem_word_costs(factor(words$word), words$sentence, "surprisal"), expected_costs())
  expect_identical(synsem_add_costs(words[0, ])$synsem, numeric())
})

test_that("with positions, rows may repeat and come in any order", {
  needs_command()
  rows <- c(5, 3, 2, 1, 4, 1, 5, 2)
  expect_equal(synsem_add_costs(words[rows, ], theory = "surprisal", position = "position")$surprisal,
               expected_costs()[rows])
})

test_that("a grouped tibble's groups are its sentences", {
  needs_command()
  grouped <- structure(
    stats::setNames(words, c("id", "position", "word")),
    groups = data.frame(id = c("a", "b"), .rows = I(list(c(2, 4, 5), c(1, 3)))), class = c("grouped_df", "data.frame")
  )
  expect_equal(synsem_add_costs(grouped, theory = "surprisal")$surprisal, expected_costs())
})

test_that("nothing is guessed or overwritten", {
  needs_command()
  expect_error(synsem_add_costs(words, by = "item"), "no column 'item'")
  expect_error(synsem_add_costs(cbind(words, synsem = 1)), "'synsem' already")
  expect_error(synsem_word_costs(c("a", NA)), "word 2 is NA")
  expect_error(synsem_word_costs(words$word, by = 1:2), "a value for each word")
  expect_error(synsem_word_costs(words$word, position = words$position), "rows 1 and 2 have different words")
})
