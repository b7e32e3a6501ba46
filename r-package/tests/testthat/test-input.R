ranks <- c(3, 1, 4, 7, 5, 2, 6, 8, 8, 9, 10, 12)
other <- c(2, 3, 1, 9, 4, 4, 8, 5, 12, 6, 11, 7)
area_with <- function(column) {
  frame <- data.frame(other)
  frame$column <- column
  auk(frame)$auk
}

test_that("every kind of table gives the area of the definition", {
  expected <- plain_area(liver)
  tables <- list(liver, as.matrix(liver), tibble::as_tibble(liver), as.list(liver), ts(liver), I(as.matrix(liver)))
  for (table in tables) {
    result <- auk(table)
    expect_equal(result$auk, expected, tolerance = 1e-12)
    expect_identical(result$columns, names(liver))
  }
  expect_equal(auk(as.matrix(liver[2:4]))$auk, plain_area(liver[2:4]), tolerance = 1e-12)
})

test_that("random tables with ties agree with the definition in every orientation", {
  withr::local_seed(1)
  for (trial in 1:20) {
    d <- sample(2:4, 1)
    x <- matrix(sample(c(-Inf, -1, -0, 0, 2.5, 7, Inf), 30 * d, replace = TRUE), ncol = d)
    areas <- suppressWarnings(areas_of(if (trial %% 2 == 0) x else as.data.frame(x)))
    signs <- lapply(strsplit(names(areas), ""), function(label) ifelse(label == "-", -1, 1))
    expect_equal(unname(areas), vapply(signs, function(s) plain_area(t(t(x) * s)), 1), tolerance = 1e-12)
  }
})

test_that("every ordered type is ranked without loss", {
  big <- bit64::as.integer64("9007199254740992")
  columns <- list(
    integer = as.integer(ranks),
    date = as.Date("2020-01-01") + ranks,
    time = .POSIXct(1.7e9 + ranks * 2^-22, tz = "UTC"),
    broken_down_time = as.POSIXlt(.POSIXct(1.7e9 + ranks, tz = "UTC")),
    duration = as.difftime(ranks * 1e-12, units = "weeks"),
    ordered = factor(letters[13 - ranks], levels = letters[12:1], ordered = TRUE),
    scaled = scale(ranks),
    beyond_doubles = big * 512L + as.integer(ranks),
    around_zero = bit64::as.integer64(ranks - 6),
    across_words = bit64::as.integer64((ranks - 6) * 2^31)
  )
  for (kind in names(columns)) {
    expect_equal(area_with(columns[[kind]]), plain_area(cbind(other, ranks)), tolerance = 1e-12, label = kind)
  }
})

test_that("integer64 keeps its extremes and its NA, also in a matrix", {
  column <- c(bit64::lim.integer64(), bit64::as.integer64(c(NA, -1, 0, 1)))
  expect_identical(integer64_ranks(column), c(1, 5, NA, 2, 3, 4))
  table <- bit64::as.integer64(c(other, ranks) - 6)
  dim(table) <- c(12, 2)
  expect_equal(auk(table)$auk, plain_area(cbind(other, ranks)), tolerance = 1e-12)
})

test_that("two values need no order of their own", {
  high <- ranks > 5
  expected <- plain_area(cbind(other, high))
  expect_equal(area_with(high), expected, tolerance = 1e-12)
  expect_equal(area_with(ifelse(high, "a", "B")), expected, tolerance = 1e-12)
  expect_equal(area_with(factor(ifelse(high, "a", "z"), c("z", "unused", "a"))), expected, tolerance = 1e-12)
})

test_that("columns without an order are refused by name", {
  expect_refusal(auk(iris), "'Species' has 3 different values")
  expect_refusal(area_with(letters[1:12]), "'column' has 12 different values")
  expect_refusal(auk(as.matrix(iris)), "'Sepal.Length'")
  expect_refusal(area_with(complex(real = ranks)), "'column' is a vector of type complex")
  expect_refusal(area_with(as.list(ranks)), "'column' is a list")
  expect_refusal(area_with(cbind(ranks, ranks)), "'column' holds several columns")
})

test_that("what is not a table is refused", {
  expect_refusal(auk(1:10), "must be a matrix")
  expect_refusal(auk(table(mtcars$cyl, mtcars$gear)), "class table")
  expect_refusal(auk_test(ranks, other), "cbind")
  expect_refusal(auk(list(a = 1:4, b = 1:3, c = 1:5)), "'b' has 3 rows, but 'a' has 4")
  expect_refusal(auk(liver[0, ]), "3 rows")
  expect_refusal(auk(liver[1, ]), "3 rows")
  expect_refusal(auk(liver[1]), "2 columns")
  expect_refusal(auk(liver[0]), "rows|columns")
  expect_refusal(auk(cbind(a = ranks, b = 1)), "'b' is constant")
})

test_that("a formula chooses, orders and transforms columns", {
  expect_identical(areas_of(~ ALT + DB, liver), areas_of(liver[c("ALT", "DB")]))
  expect_identical(areas_of(~ . - DB, liver), areas_of(liver[-1]))
  expect_identical(areas_of(~ ., as.matrix(liver)), areas_of(liver))
  expect_identical(auk(~ log(DB) + I(-AP), liver)$auk, auk(liver[c(1, 4)], negate = 2)$auk)
  expect_identical(auk(~ ranks + other)$columns, c("ranks", "other"))
  expect_identical(auk(~ ., setNames(liver[1:2], c("a b", "c")))$columns, c("a b", "c"))
  expect_refusal(auk(DB ~ AST, liver), "one-sided")
  expect_refusal(auk(~ DB * AST, liver), "joined by")
  expect_refusal(auk(~ DB + absent, liver), "absent")
  expect_refusal(auk(~ 1, liver), "rows|columns")
})

test_that("rows with missing values are dropped with a message, or refused", {
  gaps <- liver
  gaps$DB[3] <- NaN
  gaps$AST[c(3, 5)] <- NA
  gaps$AP <- addNA(ordered(replace(gaps$AP, 9, NA)))
  expect_message(result <- auk(gaps), "Dropped 3 rows", class = "jointdep_message")
  expect_identical(c(result$n, result$dropped_rows), c(205L, 3L))
  expect_equal(result$auk, plain_area(liver[-c(3, 5, 9), ]), tolerance = 1e-12)
  expect_output(print(result), "after dropping 3 rows")
  expect_refusal(auk(~ AST + ALT, gaps, missing = "error"), "'AST' has a missing value in row 3")
  expect_silent(auk(liver))
})

test_that("names come back as given, and blank ones are filled", {
  names <- c("\u00e4 \u4e2d", "\U0001F600", iconv("\u00e9", "UTF-8", "latin1"), NA)
  expect_identical(auk(setNames(liver, names))$columns, c(names[1:3], "V4"))
})

test_that("a large frame is joined like a matrix", {
  withr::local_seed(2)
  x <- matrix(runif(2e5), ncol = 2)
  expect_identical(areas_of(as.data.frame(x)), areas_of(x))
})
