map <- dependence_map(iris)

drawn_text <- function(..., size = 7) {
  file <- withr::local_tempfile()
  withr::with_pdf(file, width = size, height = size, compress = FALSE, useKerning = FALSE, code = plot(...))
  lines <- grep(" Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  gsub("\\\\(.)", "\\1", sub("^[^(]*[(](.*)[)] Tj$", "\\1", lines))
}

test_that("frames, the matrix and the intervals hold the same pairs", {
  pairs <- as.data.frame(map)
  expect_identical(
    names(pairs)[1:10],
    c("column1", "column2", "n", "strength", "correlation", "low", "high", "shape", "p_value", "p_adjusted")
  )
  expect_identical(Map(c, pairs$column1, pairs$column2, USE.NAMES = FALSE), map$pairs$columns)
  expect_identical(is.na(pairs$correlation), pairs$column1 == "Species" | pairs$column2 == "Species")
  expect_identical(map$kinds[["Species"]], "unordered")
  expect_identical(broom::tidy(map)$estimate, pairs$correlation)
  expect_identical(unname(confint(map)), cbind(pairs$low, pairs$high))
  for (value in c("strength", "shape")) {
    square <- as.matrix(map, value)
    expect_identical(square, t(square))
    expect_identical(square[as.matrix(pairs[1:2])], pairs[[value]])
  }
  expect_refusal(as.matrix(map, "tau"), "one of n, strength")
  file <- withr::local_tempfile()
  write.csv(map, file, row.names = FALSE)
  expect_equal(read.csv(file, colClasses = vapply(pairs, class, "")), pairs)
})

test_that("correlations of normal data are Pearson's, pair by pair", {
  withr::local_seed(1)
  x <- matrix(rnorm(3000), ncol = 3) %*% rbind(c(1, 1, -0.5), c(0, 1, 0), c(0, 0, 1))
  x[1:100, 1] <- NA
  expect_silent(normal <- dependence_map(x))
  expect_equal(unname(as.matrix(normal, "correlation")), cor(x, use = "pairwise"), tolerance = 0.01)
  expect_identical(as.matrix(normal, "n")[2, ], c(V1 = 900L, V2 = NA, V3 = 1000L))
  expect_message(dependence_map(x, missing = "drop"), "Dropped 100 rows")
})

test_that("an outcome keeps the pairs that cross", {
  crossing <- dependence_map(Species ~ ., iris, index = FALSE)
  square <- as.matrix(crossing)
  expect_identical(square["Species", names(iris)], as.matrix(map)["Species", names(iris)])
  expect_identical(square["Petal.Width", "Petal.Length"], NA_real_)
  expect_identical(names(broom::glance(crossing)), names(broom::glance(map)))
})

test_that("an odd column is left out with a warning, unless it is named", {
  odd <- iris
  odd$notes <- as.list(1:150)
  expect_warning(kept <- dependence_map(odd), "Left out the column 'notes', which is a list")
  expect_identical(kept$pairs, map$pairs)
  expect_refusal(dependence_map(odd, "notes"), "'notes' is a list")
  expect_refusal(dependence_map(~ Species + notes, odd), "'notes' is a list")
  expect_warning(dependence_map(cbind(iris, one = 1)), "'one'")
  expect_refusal(dependence_map(~ Species + Petal.Width + one, cbind(iris, one = 1)), "'one'")
})

test_that("a contingency table is its cases", {
  cells <- as.data.frame(Titanic)
  expect_identical(dependence_map(Titanic)$pairs, dependence_map(cells[rep(1:32, cells$Freq), 1:4])$pairs)
  expect_warning(dependence_map(cells), "Freq", class = "jointdep_likely_counts")
  expect_refusal(dependence_map(proportions(Titanic)), "must hold counts")
})

test_that("the heatmap names every column twice, and a wide one those that it can label", {
  text <- drawn_text(map)
  expect_identical(as.vector(table(text)[names(iris)]), rep(2L, 5))
  expect_identical(sum(text == sprintf("/ %.2f", as.matrix(map)["Petal.Width", "Petal.Length"])), 2L)

  x <- withr::with_seed(1, matrix(rnorm(60 * 50), 60))
  x[, 50] <- x[, 49] + x[, 50] / 10
  wide <- dependence_map(x, interactions = FALSE, index = FALSE, permutations = 19)
  text <- drawn_text(wide, size = 4)
  expect_match(text, "^[0-9]+ of 50 columns$", all = FALSE)
  expect_true(all(c("V49", "V50") %in% text))
  expect_true(all(wide$columns %in% drawn_text(wide, top = Inf, size = 4)))
})

test_that("long names keep the words in which they differ", {
  questions <- paste("How satisfied are you, on the whole, with the", names(liver), "that you received last year?")
  long <- dependence_map(setNames(liver, questions), index = FALSE)
  expect_true(all(paste0("...", names(liver), "...") %in% drawn_text(long)))
  expect_match(drawn_text(long, "pairs"), "^...AST", all = FALSE)
})

test_that("pairs and interactions of every kind are drawn, from rows and from bins", {
  withr::local_seed(1)
  z <- rnorm(400)
  arm <- sample(c("drug", "sham"), 400, replace = TRUE)
  table <- data.frame(
    z, arm, bowl = z^2 + rnorm(400), effect = ifelse(arm == "drug", z, -z) + rnorm(400),
    day = as.Date("2020-01-01") + round(400 * (z + rnorm(400))), site = c("north", "east", "west")[cut(z, 3)]
  )
  for (binned in c(FALSE, TRUE)) {
    mixed <- dependence_map(table, binned = binned)
    expect_identical(any(unlist(attributes(mixed)) == z[1], na.rm = TRUE), !binned)
    expect_match(drawn_text(mixed, "missed"), "curved$", all = FALSE)
    expect_true(all(c("arm = drug", "arm = sham") %in% drawn_text(mixed, "interactions")))
    expect_true(all(c("north", "drug") %in% drawn_text(mixed, pair = c("site", "arm"))))
    expect_match(drawn_text(mixed, pair = c("z", "day")), "20(19|20)", all = FALSE)
    expect_true(all(names(table) %in% drawn_text(mixed, "pairs", top = 15)))
  }
  expect_setequal(unlist(as.data.frame(mixed, table = "interactions")[1, 1:3]), c("z", "arm", "effect"))
  expect_refusal(drawn_text(mixed, pair = c("z", "absent")), "pair must name")
})
