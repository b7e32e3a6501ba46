ranks <- c(3, 1, 4, 7, 5, 2, 6, 8, 8, 9, 10, 12)
other <- c(2, 3, 1, 9, 4, 4, 8, 5, 12, 6, 11, 7)
area_with <- function(column) {
  frame <- data.frame(other)
  frame$column <- column
  auk(frame)$auk
}

test_that("every kind of table gives the area of the definition", {
  expected <- plain_area(liver)
  tables <- list(liver, as.matrix(liver), tibble::as_tibble(liver), as.list(liver), I(as.matrix(liver)))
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
  withr::local_timezone("UTC")
  big <- bit64::as.integer64("9007199254740992")
  columns <- list(
    integer = as.integer(ranks),
    date = as.Date("2020-01-01") + ranks,
    time = .POSIXct(1.7e9 + ranks * 2^-22, tz = "UTC"),
    broken_down_time = as.POSIXlt(.POSIXct(1.7e9 + ranks, tz = "UTC")),
    duration = as.difftime(ranks * 1e-12, units = "weeks"),
    ordered = factor(letters[13 - ranks], levels = letters[12:1], ordered = TRUE),
    period = lubridate::minutes(ranks) + lubridate::seconds(12 - ranks),
    version = numeric_version(paste0("1.", ranks)),
    labelled = haven::labelled(ranks, c(least = 1)),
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
  expect_identical(rank(integer64_keys(column), na.last = "keep"), c(1, 5, NA, 2, 3, 4))
  near <- bit64::as.integer64(2)^62 + c(3L, 0L, 1L, 1L)
  expect_equal(rank(integer64_keys(c(near, -near))), c(8, 5, 6.5, 6.5, 1, 4, 2.5, 2.5))
  coded <- data.frame(other, big = c(near[1] + 1:11, bit64::as.integer64(3)))
  expect_identical(suppressWarnings(suppressMessages(auk(coded, na = 3)))$dropped_rows, 2L)
  table <- bit64::as.integer64(c(other, ranks) - 6)
  dim(table) <- c(12, 2)
  expect_equal(auk(table)$auk, plain_area(cbind(other, ranks)), tolerance = 1e-12)
})

test_that("two values need no order of their own", {
  high <- ranks > 5
  expected <- plain_area(cbind(other, high))
  expect_equal(area_with(high), expected, tolerance = 1e-12)
  expect_equal(area_with(ifelse(high, "b", "a")), expected, tolerance = 1e-12)
  expect_equal(area_with(factor(ifelse(high, "a", "z"), c("z", "unused", "a"))), expected, tolerance = 1e-12)
})

test_that("the core reads the order of words, and levels overrides it", {
  high <- ranks > 5
  words <- ifelse(high, "high", "low")
  expect_equal(area_with(words), plain_area(cbind(other, high)), tolerance = 1e-12)
  scale <- c("Disagree", "Neutral", "Agree")[ranks %% 3 + 1]
  expect_silent(rated <- auk(data.frame(other, scale)))
  expect_equal(rated$auk, plain_area(cbind(other, ranks %% 3)), tolerance = 1e-12)
  expect_match(rated$notes, "Disagree.*Neutral.*Agree")
  turned <- auk(data.frame(other, scale), levels = list(scale = c("Agree", "Neutral", "Disagree")))
  expect_equal(turned$auk, plain_area(cbind(other, -(ranks %% 3))), tolerance = 1e-12)
  expect_refusal(auk(data.frame(other, scale), levels = c("Agree", "Neutral")), "list named by column")
})

test_that("a class's own order counts, and a fit gets its true values", {
  registerS3method("xtfrm", "countdown", function(x) -as.double(unclass(x)))
  for (stored in list(-ranks, as.character(-ranks))) {
    expect_equal(area_with(structure(stored, class = "countdown")), plain_area(cbind(other, ranks)), tolerance = 1e-12)
  }
  period <- lubridate::minutes(ranks) + lubridate::seconds(5)
  expect_equal(unname(coef(monotone_fit(period, other, 1))), unname(coef(lm(other ~ I(60 * ranks + 5)))))
})

test_that("codes for missing values are gaps, whether SPSS or na declares them", {
  expected <- plain_area(cbind(other, ranks)[-(1:2), ])
  spss <- function(values, ...) structure(values, ..., class = c("haven_labelled_spss", "haven_labelled"))
  coded <- replace(ranks, 1:2, c(98, 99))
  text <- replace(as.character(ranks), 1:2, c("x", "y"))
  columns <- list(
    spss(coded, na_values = c(98, 99)), spss(coded, na_range = c(90, Inf)), structure(coded, na_range = c(98, 99)),
    spss(coded, na_values = 99, na_range = c(97, 98)), haven::labelled_spss(text, na_values = c("x", "y")),
    haven::labelled_spss(text, na_range = c("x", "z"))
  )
  for (column in columns) {
    expect_equal(suppressMessages(area_with(column)), expected, tolerance = 1e-12)
  }
  expect_identical(suppressMessages(monotone_fit(columns[[3]], other, 1))$n, 10L)
  expect_equal(suppressMessages(auk(cbind(other, coded), na = c(98, 99, NA)))$auk, expected, tolerance = 1e-12)
  mixed <- data.frame(other = replace(other, 1, -999), ranks = replace(ranks, 2, "ND"))
  for (na in list(c(-999, "ND"), list(-999, "ND"))) {
    expect_equal(suppressMessages(auk(mixed, na = na))$auk, expected, tolerance = 1e-12)
  }
})

test_that("rows that are not independent give a warning", {
  series <- ts(liver)
  expect_warning(result <- auk(series), "time series", class = "jointdep_warning")
  expect_identical(result$auk, auk(liver)$auk)
  expect_warning(auk(~ DB + AST, series), "time series")
  expect_warning(auk(data.frame(a = series[, 1], b = liver$AST)), "time series")
  expect_warning(auk(~ DB + AST, cbind(patient_id = rep(1:52, 4), liver)), "patient_id")
  expect_warning(auk(~ mpg + wt, dplyr::group_by(mtcars, cyl)), "grouped by cyl.*strata")
})

test_that("columns without an order are refused by name", {
  expect_refusal(auk(iris), "'Species' has 3 unordered categories.*dependence_test")
  expect_refusal(area_with(letters[1:12]), "'column' has 12 unordered categories")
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
  expect_identical(areas_of(~ . - AST, liver), areas_of(liver[-2]))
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
  expect_output(print(result), "3 more dropped")
  expect_refusal(auk(~ AST + ALT, gaps, missing = "error"), "'AST' has a missing value in row 3")
  expect_silent(auk(liver))
})

test_that("names come back as given, and blank ones are filled", {
  names <- c("\u00e4 \u4e2d", "\U0001F600", iconv("\u00e9", "UTF-8", "latin1"), NA)
  expect_identical(auk(setNames(liver, names))$columns, c(names[1:3], "V4"))
})

test_that("a large frame crosses like a matrix", {
  withr::local_seed(2)
  x <- matrix(runif(2e5), ncol = 2)
  expect_identical(areas_of(as.data.frame(x)), areas_of(x))
})

test_that("labels stay apart when their bytes are wrongly marked as UTF-8", {
  cities <- c("\xca\xe8\xe5\xe2", "\xce\xec\xf1\xea", "\xd2\xf3\xeb\xe0")
  Encoding(cities) <- "UTF-8"
  codes <- rep(1:3, 10)
  strength <- function(city) as.data.frame(dependence_map(data.frame(city, y = codes %% 3 + sin(1:30))))$strength
  expect_equal(strength(cities[codes]), strength(c("p", "q", "r")[codes]))
  expect_equal(strength(structure(codes, levels = cities, class = "factor")), strength(c("p", "q", "r")[codes]))
})

test_that("haven's value labels keep the order of their codes, and options take either", {
  codes <- c(rep(c(1, 2, 5), 10), 8, 8, 9, haven::tagged_na("a"))
  y <- c(codes[1:30] + 2 * sin(1:30), 1:4)
  labels <- c(tin = 1, gold = 2, iron = 5, unsure = 8, lost = 9, absent = haven::tagged_na("a"))
  frame <- data.frame(metal = haven::labelled_spss(codes, labels, na_values = 9), y)
  plain <- as.data.frame(dependence_map(data.frame(metal = codes, y)[1:30, ]))
  for (na in list(8, "unsure")) {
    map <- dependence_map(frame, na = na)
    expect_equal(as.data.frame(map)$correlation, plain$correlation)
    expect_match(paste(utils::capture.output(print(map)), collapse = " "), "'iron'")
  }
  reversed <- dependence_map(frame, na = 8, levels = list(metal = c(5, 2, 1)))
  expect_equal(as.data.frame(reversed)$correlation, -plain$correlation)
})
