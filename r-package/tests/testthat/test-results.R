analysis <- auk_analyze(liver[1:3])
results <- list(
  area = auk(liver), index = analysis$index, plain_index = auk_index(liver, calibrate = FALSE), test = analysis$test,
  z_test = auk_test(liver, method = "auk"), subsets = analysis$subsets,
  plain_subsets = auk_subsets(liver, top = 1, calibrate = FALSE), curves = kendall_curves(liver[2:3]),
  analysis = analysis, map = dependence_map(iris), dependence = dependence_test(liver),
  null = null_quantiles(20, 2, permutations = 99), fit = monotone_fit(dist ~ speed, cars, 3)
)

holds_pointer <- function(x) {
  isS4(x) || typeof(x) == "externalptr" || (is.list(x) && any(vapply(unclass(x), holds_pointer, NA)))
}

for (kind in names(results)) {
  result <- results[[kind]]

  test_that(paste(kind, "prints, opening with its sentence"), {
    printed <- capture.output(returned <- withVisible(print(result)))
    expect_identical(returned, list(value = result, visible = FALSE))
    detailed <- capture.output(summary(result))
    expect_no_match(c(printed, detailed), "\\b(NA|NULL|NaN)\\b")
    expect_true(startsWith(paste(printed, collapse = " "), result$summary))
    expect_true(startsWith(paste(detailed, collapse = " "), result$summary))
  })

  test_that(paste(kind, "is plain data with a flat table"), {
    expect_false(holds_pointer(result))
    for (table in list(as.data.frame(result), broom::tidy(result), broom::glance(result))) {
      expect_gt(nrow(table), 0)
      expect_true(all(vapply(table, function(column) is.atomic(column) && is.null(dim(column)), NA)))
    }
  })

  test_that(paste(kind, "gives a page, also after it is saved"), {
    file <- withr::local_tempfile()
    write_html(unserialize(serialize(result, NULL)), file)
    page <- readLines(file, encoding = "UTF-8")
    expect_match(page[1], "<!DOCTYPE html>", ignore.case = TRUE)
    expect_match(page, substr(result$summary, 1, 20), fixed = TRUE, all = FALSE)
    expect_false(any(startsWith(names(result), "_")))
  })

  test_that(paste(kind, "plots with the user's title, and restores the layout"), {
    file <- withr::local_tempfile()
    withr::with_pdf(file, compress = FALSE, useKerning = FALSE, code = {
      par(cex = 0.9)
      layout <- par(c("mfrow", "mar", "oma", "cex", "pty"))
      expect_silent(plot(result, main = "Own title"))
      expect_equal(par(names(layout)), layout)
    })
    expect_match(readLines(file, warn = FALSE), "Own title", all = FALSE, useBytes = TRUE)
  })
}

test_that("the liver data give the paper's figures", {
  rows <- as.data.frame(analysis)
  rows <- rows[match(c("DB, AST", "DB, ALT", "AST, ALT", "DB, AST, ALT"), rows$columns), ]
  expect_equal(round(rows$index, 3), c(0.176, 0.112, 0.468, 0.322))
  expect_equal(round(rows$standardized, 3), c(0.354, 0.230, 0.792, 0.651))
  tau <- cor(liver[1:3], method = "kendall")
  expect_equal(rows$tau, c(tau[upper.tri(tau)], NA))
})

test_that("a test is an htest", {
  test <- results$z_test
  expect_s3_class(test, "htest")
  expect_equal(test$statistic, c(z = sqrt(208) * (plain_area(liver) - 0.5) / null_sigma(4)))
  expect_identical(test$p.value, test$p_value)
  expect_identical(test$data.name, "liver (DB, AST, ALT, AP)")
  expect_identical(broom::tidy(structure(test, class = "htest"))$p.value, broom::tidy(test)$p.value)
  expect_named(results$test$parts, c("monotone", "orthant", "scale", "local"))
})

test_that("tidy uses broom's names", {
  expect_identical(
    unlist(broom::tidy(analysis$index)[c("estimate", "conf.low", "conf.high")], use.names = FALSE),
    unname(c(analysis$index$calibrated, analysis$index$interval))
  )
  expect_identical(broom::tidy(analysis)$adj.p.value, analysis$subsets$subsets$p_adjusted)
})

test_that("what was not computed is NA", {
  expect_identical(results$plain_index[c("calibrated", "level")], list(calibrated = NA_real_, level = NA_character_))
  expect_identical(results$plain_subsets$subsets$level, NA_character_)
})

test_that("each curve keeps its own points", {
  points <- as.data.frame(results$curves)
  expect_identical(names(results$curves$curves), names(areas_of(liver[2:3])))
  expect_equal(ave(points$value, points$orientation), points$auk, tolerance = 0.01)
})

test_that("long tables are cut, and say so", {
  expect_output(print(analysis, rows = 1), "Not shown: 3 ")
  expect_no_match(capture.output(print(analysis, rows = Inf)), "Not shown")
  expect_output(print(analysis, digits = 5), sprintf("%.5f", analysis$subsets$subsets$tau[1]))
})

test_that("fields go back to the core as they came", {
  # The page has every field, so it must be the one that Java's own fields give.
  for (name in c("analyze", "map")) {
    call <- rJava::.jnew(call_class, name)
    table <- column_table(columns_of(liver), liver)
    Map(set_argument, names(table), table, MoreArgs = list(call = call))
    expect_identical(run_call(call), 0L)
    dialect <- rJava::J("org.jointdep.internal.present.Dialect")$R
    page <- rJava::J("org.jointdep.internal.present.Presentation")$html(call$result(), dialect)
    expect_identical(presented(as_result(read_fields(call), "liver"), "html"), page)
  }
})

test_that("a result of a kind that R has never met is a list with frames", {
  fields <- list(
    `_kind` = "novel", n = 3L, warnings = character(), score = 0.5,
    rows = as_frame(list(columns = list(c("a", "b")), weight = 2, `_code` = 1L))
  )
  result <- as_result(fields, "")
  expect_s3_class(result, "jointdep_novel")
  expect_identical(as.data.frame(result), data.frame(n = 3L, score = 0.5))
  expect_identical(as.data.frame(result, table = "rows"), data.frame(columns = "a, b", weight = 2))
  expect_identical(stored_fields(result)[names(fields)], fields)
})

test_that("a page that cannot be written is an error, and leaves nothing", {
  folder <- withr::local_tempdir()
  expect_refusal(write_html(analysis, file.path(folder, "absent", "page.html")), "cannot be written")
  dir.create(file.path(folder, "taken"))
  expect_refusal(write_html(analysis, file.path(folder, "taken")), "cannot be written")
  expect_identical(dir(folder), "taken")
  expect_refusal(write_html(liver, "page.html"), "must come from")
})

test_that("confint and glance give the result's own numbers", {
  ends <- matrix(unname(analysis$index$interval), 1, dimnames = list("DB, AST, ALT", c("2.5 %", "97.5 %")))
  expect_identical(confint(analysis), ends)
  expect_identical(confint(analysis$index, level = 0.95), ends)
  expect_identical(unname(confint(analysis$subsets, "AST, ALT")[1, ]), unname(analysis$subsets$subsets$interval[1, ]))
  expect_refusal(confint(analysis, level = 0.9), "confidence = 0.9")
  expect_refusal(confint(analysis$subsets, "AST"), "parm must")
  expect_refusal(confint(results$test), "no interval")
  row <- broom::glance(analysis)
  expect_identical(c(row$estimate, row$p.value, row$nobs), c(analysis$index$calibrated, analysis$test$p_value, 208))
  expect_identical(broom::glance(results$fit)$deviance, deviance(results$fit))
})

test_that("plots choose what to draw", {
  withr::local_pdf(NULL)
  expect_silent(plot(analysis$index, which = "areas", top = 4))
  expect_silent(plot(results$curves, orientations = "-+"))
  expect_refusal(plot(results$curves, orientations = "-+-"), "orientations must be")
  expect_identical(furthest(c(0.5, 0.7, 0.45, 0.1), 2), c(2L, 4L))
})
