test_that("the columns and numbers are the command's", {
  needs_command()
  costs <- synsem_parse(horse, c("surprisal", "synsem"), beam = 0.5, semantics = FALSE)
  flags <- c("--theory=surprisal,synsem", "--beam=0.5", "--semantics=off", "--format=csv")
  expected <- command_table("parse", "-s", horse, flags)
  expect_named(costs, names(expected))
  expect_equal(costs[1:5], expected[1:5])
})

test_that("words come back as they were written, in any locale", {
  needs_command()
  words <- c("NA", "TRUE", "007", "$(date)", "`id`;", "it's", "\"so,", "=1+1", "'-ish", "caf\u00e9", "#", "\\n")
  expect_identical(synsem_parse(paste(words, collapse = " "), "surprisal")$word, words)
  locale <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", locale))
  Sys.setlocale("LC_CTYPE", "C")
  expect_identical(charToRaw(synsem_parse("caf\xc3\xa9", "surprisal")$word), charToRaw("caf\u00e9"))
})

test_that("`sentence` indexes the text", {
  needs_command()
  costs <- synsem_parse(c("", "Dogs\nbark.", "\u200b\u00a0", "Go."), "surprisal")
  expect_identical(costs$sentence, c(2L, 2L, 4L))
  expect_identical(nrow(synsem_parse(character())), 0L)
})

test_that("errors say what is wrong", {
  needs_command()
  expect_error(synsem_parse(horse, "surprisl"), "surprisal", class = "synsem_error")
  expect_error(synsem_parse(c("", horse, strrep("word ", 501))), "sentence 3: .*501 words")
  expect_error(synsem_parse(c(horse, NA)), "sentence 2 is NA")
  expect_error(synsem_parse(horse, "synsem", 2), "need names")
})

test_that("a missing command comes with the way to install it", {
  before <- options(synsem.command = "no-such-synsem")
  on.exit(options(before))
  expect_false(synsem_available())
  expect_error(synsem_parse(horse), "make install")
})

test_that("thematic fit is the command's", {
  needs_command()
  expect_equal(synsem_fit("cure", "doctor")[-4], command_table("fit", "cure", "doctor", "--format=csv")[-4])
  roles <- synsem_fit("cure", "doctor", "agent")
  expect_identical(roles$role, "agent")
  norms <- data.frame(verb = "cure", noun = c("doctor", "patient", "nurse"), role = "A0", score = c(7, 2, 5))
  expect_identical(synsem_fit(norms = norms)$n, 3)
})
