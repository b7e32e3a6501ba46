cars <- mtcars[c("mpg", "wt", "qsec", "am")]

# All that a design decides.
answer <- function(...) {
  unclass(dependence_test(..., permutations = 99))[c("n", "statistic", "p_formula", "parts", "summary")]
}

test_that("every way to give an outcome asks the same question", {
  expected <- answer(cars[c(2, 3, 1)], y = "mpg")
  mpg <- cars$mpg
  expect_identical(answer(mpg ~ wt + qsec, cars), expected)
  expect_identical(answer(mpg ~ wt + qsec, data = cars), expected)
  expect_identical(answer(cars, mpg ~ . - am), expected)
  expect_identical(answer(cars[2:3], cars$mpg), expected)
  expect_identical(answer(as.matrix(cars[2:3]), mpg), expected)
  expect_identical(answer(cars[2:3], cars[1]), expected)
  expect_identical(answer(cars[c(2, 3, 1)], y = cars$mpg), expected)
  expect_identical(answer(cars[c(2, 3, 1)], y = ~mpg), expected)
  expect_identical(answer(~ wt + qsec, data = cars, y = "mpg"), expected)
  expect_false(identical(answer(cars[1:3])$statistic, expected$statistic))

  both <- answer(cars[c(2, 3, 1, 4)], y = c("mpg", "am"))
  expect_identical(answer(mpg + am ~ ., cars), both)
  expect_identical(answer(cbind(mpg, am) ~ wt + qsec, cars), both)
  expect_identical(answer(cars$wt, cars$mpg), answer(mpg ~ wt, cars))
})

test_that("every way to give strata and covariates asks the same question", {
  expected <- answer(cars[c(2, 1, 4)], y = "mpg", strata = "am")
  expect_identical(answer(mpg ~ wt | am, cars), expected)
  expect_identical(answer(mpg ~ . | am, cars[-3]), expected)
  expect_identical(answer(mpg ~ wt, cars, strata = "am"), expected)
  expect_identical(answer(mpg ~ wt, cars, strata = cars$am), expected)
  expect_identical(answer(log(mpg) ~ . | factor(am), cars[-3])$statistic, expected$statistic)
  expect_message(grouped <- answer(dplyr::group_by(cars, am), mpg ~ wt), "groups \\(am\\) as strata")
  expect_identical(grouped, expected)
  expect_false(identical(answer(mpg ~ wt, cars)$statistic, expected$statistic))

  raised <- capture_warnings(allowed <- answer(cars[c(3, 1, 2)], y = "mpg", given = "wt"))
  expect_length(raised, 2)
  expect_match(raised, "assumes|permutations has no effect")
  expect_identical(suppressWarnings(answer(mpg ~ qsec, cars, given = ~wt)), allowed)
  expect_identical(suppressWarnings(answer(mpg ~ ., cars[1:3], given = cars["wt"])), allowed)
})

test_that("tables with the same names keep all their columns, and text may be an outcome", {
  x <- unname(as.matrix(cars))
  expect_setequal(dependence_test(x[, 1:2], x[, 3:4])$columns, c("V1", "V2", "y1", "y2"))
  expect_setequal(dependence_test(cars[1:2], -cars[1])$columns, c("mpg", "wt", "mpg.y"))
  expect_identical(
    answer(iris[1:2], as.character(iris$Species))$p_formula, answer(iris[c(1, 2, 5)], "Species")$p_formula
  )
})

test_that("iris's sepals are linked within species, and its measurements not to noise", {
  expect_lte(dependence_test(~ Sepal.Length + Sepal.Width | Species, iris)$p.value, 0.001)
  expect_gt(dependence_test(iris[1:4], withr::with_seed(1, rnorm(150)))$p.value, 0.05)
})

test_that("blocks are tested against each other, whatever happens inside them", {
  noise <- withr::with_seed(1, rnorm(208))
  table <- data.frame(liver[2:3], a = noise, b = noise^2)
  test <- dependence_test(table, groups = list(c("AST", "ALT"), c("a", "b")))
  expect_gt(test$p.value, 0.05)
  expect_lte(dependence_test(table, groups = list(c("AST", "a"), c("ALT", "b")))$p.value, 0.001)
  expect_s3_class(test, "htest")
  expect_output(print(structure(unclass(test), class = "htest")), "p-value")
})

test_that("a design that could be misread is refused", {
  expect_refusal(dependence_test(mpg ~ wt + (1 | am), cars), "must have the form")
  expect_refusal(dependence_test(mpg ~ wt | am | qsec, cars), "must have the form")
  expect_refusal(dependence_test(. ~ wt, cars), "must have the form")
  expect_refusal(dependence_test(mpg ~ wt * qsec, cars), "joined by")
  expect_refusal(dependence_test(cars, "MPG"), "no column 'MPG'")
  expect_refusal(dependence_test(cars, character()), "y has no columns")
  expect_refusal(dependence_test(cars, 1), "each of the 32 rows, not 1")
  expect_refusal(dependence_test(cars[1:2], cars[1:5, 3:4]), "'qsec' has 5 rows")
  expect_refusal(dependence_test(cars, groups = c("mpg", "wt")), "list of the blocks")
  expect_refusal(dependence_test(cars, data = cars), "goes with a formula")
  expect_refusal(dependence_test(cars$mpg), "must be a matrix")
  expect_refusal(auk_test(~ mpg + wt | am, cars), "use dependence_test")
})
