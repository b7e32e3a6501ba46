saved <- readRDS(file.path(root, "compatibility", "0.1.0", "results.rds"))

for (name in names(saved)) {
  test_that(paste("the result", name, "of 0.1.0 prints its own numbers, plots and gives a page"), {
    result <- saved[[name]]
    main <- result[["index"]]
    main <- if (is.list(main)) main$index else main
    main <- c(main, result[["auk"]], result[["quantiles"]], result$curves[[1]]$auk, result[["subsets"]][["index"]])
    figure <- if (inherits(result, "jointdep_test")) "p-value" else sprintf("%.3f", main[1])
    figure <- if (inherits(result, "jointdep_fit")) sprintf("%.7g", result$rss) else figure
    requireNamespace("jointdep")
    expect_output(print(summary(result)), figure, fixed = TRUE)
    page <- jointdep::write_html(result, withr::local_tempfile())
    expect_match(readLines(page), figure, fixed = TRUE, all = FALSE)
    withr::local_pdf(NULL)
    expect_silent(plot(result))
    expect_identical(generics::glance(result)$nobs, result$n)
  })
}

for (release in c("0.1.0", "0.2.0")) {
  test_that(paste("every result of", release, "saves its tables"), {
    for (result in readRDS(file.path(root, "compatibility", release, "results.rds"))) {
      save <- function(extension) jointdep::save_result(result, tempfile(fileext = extension))
      expect_match(readLines(save(".md"), 1), "**Table 1.**", fixed = TRUE)
      expect_true(any(!is.na(utils::read.csv(save(".csv")))))
      expect_match(readLines(save(".json")), paste0('^  "n": ', result$n, ",$"), all = FALSE)
    }
  })
}
