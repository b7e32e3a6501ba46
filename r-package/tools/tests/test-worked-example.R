test_that("the worked example's sentences quote what its code gives", {
  withr::local_dir(root)
  withr::local_package("jointdep")
  withr::local_pdf(NULL)
  page <- paste(readLines("docs/guide/worked-example.md", encoding = "UTF-8"), collapse = "\n")
  matches <- function(pattern, text) regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]

  made <- new.env()
  code <- parse(text = matches("(?s)```r\n\\K.*?(?=```)", page))
  expect_warning(suppressMessages(eval(code, made)), "No test with given columns is exact")

  pair <- function(map, columns) map$pairs[vapply(map$pairs$columns, setequal, NA, columns), ]
  estimate <- function(row, ...) c(row$correlation, ..., row$interval)
  values <- with(made, list(
    c(
      whole$n, whole$pairs_related, whole$pairs_tested, 5, whole$pairs_direct,
      pair(whole, bill)$strength, pair(whole, bill)$correlation, pair(whole, bill)$spearman
    ),
    c(
      mass$pairs_related, mass$pairs_tested, estimate(pair(mass, body), 100 * mass$confidence),
      pair(mass, c("year", "body_mass_g"))$p_adjusted
    ),
    c(blocks$permutations, blocks$p.value, blocks$n),
    c(estimate(within$pairs, 100 * within$confidence), estimate(adjusted$pairs), adjusted$n),
    c(
      joint$n, joint$test$p.value, joint$index$calibrated, 100 * joint$index$confidence,
      joint$index$interval, sum(as.data.frame(joint)$p_adjusted <= 0.05)
    )
  ))

  sentences <- matches("(?m)(^> .*\n)+", gsub("\u2212", "-", page))
  expect_length(sentences, length(values))
  for (k in seq_along(sentences)) {
    quoted <- matches("-?\\d+(\\.\\d+)?", sentences[k])
    expect_identical(sprintf("%.*f", nchar(sub("^[^.]*[.]?", "", quoted)), values[[k]]), quoted)
  }
  expect_lte(pair(made$mass, made$body)$p_adjusted, 0.05)
})
