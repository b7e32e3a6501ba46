quick_map <- function(...) {
  dependence_map(..., index = FALSE, interactions = FALSE)
}

notice_of <- function(call, code) {
  testthat::expect_warning(call, class = paste0("jointdep_", code))
}

api <- new.env()
utils::data("api", package = "survey", envir = api)

test_that("every way to give a design asks the same question", {
  chicks <- as.data.frame(ChickWeight)[c("weight", "Diet", "Chick")]
  numbers <- function(...) unclass(dependence_test(...))[c("n", "p_value", "design", "parts")]
  expected <- numbers(chicks, cluster = "Chick")
  expect_identical(expected$design$clusters, 50L)
  expect_identical(numbers(chicks, cluster = ~Chick), expected)
  expect_identical(numbers(chicks[1:2], cluster = chicks$Chick), expected)
  expect_identical(numbers(~ weight + Diet, chicks, cluster = ~Chick), expected)
  expect_identical(numbers(chicks, ~., cluster = "Chick"), expected)
  expect_refusal(dependence_test(chicks, cluster = 1:3), "each of the 578 rows, not 3")
  expect_refusal(dependence_test(chicks, cluster = character()), "cluster has no columns")
  expect_refusal(dependence_test(chicks[1:2], weights = replace(chicks$weight, 7, -1)), "row 7")
})

test_that("treatment and baseline count are unrelated by patient, and the visits are noticed", {
  expect_gt(dependence_test(base ~ trt, MASS::epil, cluster = ~subject)$p.value, 0.05)
  raised <- notice_of(test <- dependence_test(base ~ trt, MASS::epil), "repeated_subjects")
  expect_identical(raised[c("code", "columns")], list(code = "repeated_subjects", columns = "subject"))
  expect_identical(test$notices$text, conditionMessage(raised))
})

test_that("the maps within and between clusters are whole results, also once saved", {
  map <- quick_map(~ weight + Time, ChickWeight, cluster = ~Chick)
  saved <- unserialize(serialize(map, NULL))
  expect_identical(capture.output(print(saved)), capture.output(print(map)))
  withr::local_pdf(NULL)
  for (part in list(saved$within, saved$between)) {
    expect_s3_class(part, "jointdep_map")
    expect_output(print(part), "weight")
    expect_identical(broom::tidy(part)$estimate, part$pairs$correlation)
    expect_silent(plot(part))
  }
  expect_identical(c(map$within$n, map$between$n), c(578L, 50L))
})

test_that("a survey design gives its weights and first-stage clusters", {
  from <- function(design, ...) suppressMessages(quick_map(~ api00 + meals, design, ...))
  stratified <- survey::svydesign(~1, strata = ~stype, weights = ~pw, data = api$apistrat)
  map <- from(stratified)
  expect_identical(map[c("weights", "cluster")], list(weights = "pw", cluster = character()))
  expect_equal(map$design$effective_rows, with(api$apistrat, sum(pw)^2 / sum(pw^2)))
  population <- with(api$apipop, cor(api00, meals, method = "spearman"))
  expect_equal(map$pairs$spearman, population, tolerance = 0.05)
  expect_identical(from(subset(stratified, stype != "H"))$n, 150L)

  clustered <- survey::svydesign(~dnum, weights = ~pw, data = api$apiclus1[c("api00", "meals", "dnum", "pw")])
  expect_message(whole <- quick_map(clustered), "weights and first-stage clusters")
  expect_identical(whole$columns, c("api00", "meals"))
  expect_equal(whole$pairs, from(api$apiclus1, weights = ~pw, cluster = ~dnum)$pairs)
  # Units that are numbered afresh in each stratum are different units.
  schools <- transform(api$apistrat, unit = rep(1:10, 20))
  nested <- survey::svydesign(~unit, strata = ~stype, weights = ~pw, data = schools, nest = TRUE)
  expect_identical(from(nested)$design$clusters, 30L)

  expect_refusal(from(survey::as.svrepdesign(clustered)), "replicate weights")
  expect_refusal(from(clustered, weights = ~pw), "gives weights")
})

test_that("a column of counts is noticed under a formula, and equals the table", {
  cells <- as.data.frame(UCBAdmissions)
  expect_identical(notice_of(dependence_test(Admit ~ Gender, cells), "likely_counts")$columns, "Freq")
  wide <- cbind(cells[1:3], matrix(1:2, 24, 600), cells[4])
  expect_identical(notice_of(dependence_test(Admit ~ Gender, wide), "likely_counts")$columns, "Freq")
  counted <- dependence_test(Admit ~ Gender, cells, counts = ~Freq)
  expect_identical(counted$n, 4526L)
  expect_identical(dependence_test(Admit ~ Gender, UCBAdmissions)$p_formula, counted$p_formula)
  expect_identical(dependence_test(as.table(matrix(c(1e9, 5, 7, 2e8), 2)))$n, 1200000012L)
})

test_that("a ts serves as time, and its warning says how", {
  sales <- cbind(lead = BJsales.lead, sales = BJsales)
  map <- quick_map(sales, time = sales)
  expect_identical(map$pairs[c("columns", "lag")], as_frame(list(columns = list(c("lead", "sales")), lag = 3L)))
  expect_identical(notice_of(quick_map(sales), "time_series")$columns, "time")
  expect_identical(quick_map(sales, time = "time")$pairs, map$pairs)
  expect_identical(quick_map(sales, time = time(sales))$pairs, map$pairs)
  expect_identical(quick_map(sales, time = sales, lags = 0)$pairs$lag, 0L)
  monthly <- ts(sales, start = c(1990, 2), frequency = 12)
  expect_output(print(quick_map(monthly, time = monthly)), "by 3 months")
})

test_that("groups keep any label, and their links are compared", {
  labels <- c("_kind", "a", "a.n")
  map <- quick_map(iris[1:4], by = labels[iris$Species])
  expect_named(map$by, labels)
  expect_named(map$differences$correlations, labels)
  for (k in 1:3) {
    rows <- iris[as.integer(iris$Species) == k, 1:4]
    expect_equal(as.matrix(map$by[[k]], "spearman"), cor(rows, method = "spearman"))
  }
  expect_identical(as.data.frame(map, table = "differences")$correlations_a.n, map$differences$correlations$a.n)
  expect_output(print(summary(map)), "a.n", fixed = TRUE)
  expect_output(print(map$by[["_kind"]]), "50 rows")
})

test_that("a reversal, what remains of it and the selected columns are fields", {
  petals <- as.data.frame(quick_map(iris[c(2, 3, 5)]))
  reversed <- petals[petals$reversed_by == "Species", ]
  expect_identical(sign(c(reversed$correlation, reversed$remaining_correlation)), c(-1, 1))
  expect_true(all(petals$strength_low <= petals$strength & petals$strength <= petals$strength_high))
  expect_true(all(is.na(quick_map(iris, direct = FALSE)$pairs$link)))
  expect_identical(suppressWarnings(quick_map(medv ~ ., MASS::Boston))$selected$column[1:2], c("lstat", "rm"))
})

test_that("the AUK functions say why they refuse a design", {
  expect_refusal(auk_index(liver, weights = liver$AP), "cannot take weights, since")
  expect_refusal(auk_test(~ weight + Time, ChickWeight, cluster = ~Chick), "cannot take cluster, since")
  expect_refusal(auk_test(survey::svydesign(~1, weights = ~pw, data = api$apistrat)), "cannot take a survey design")
  expect_refusal(auk_test(liver, sed = stop("not evaluated")), "no argument 'sed'")
  expect_identical(notice_of(auk(~ mpg + wt, dplyr::group_by(mtcars, cyl)), "option_ignored")$columns, "cyl")
})

test_that("the next call names the data, and strengths are labelled as unsigned", {
  flowers <- iris
  map <- dependence_map(~., flowers)
  expect_output(print(map), "auk_analyze(flowers[", fixed = TRUE)
  expect_output(print(as.matrix(map)), "unsigned strengths")
  expect_true(isSymmetric(as.matrix(map)))
})
