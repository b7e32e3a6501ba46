#' @rdname jointdep_result
#' @export
as.data.frame.jointdep_result <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  frame <- switch(result_kind(x),
    area = data.frame(columns = toString(x$columns), x[c("n", "orientation", "auk", "leave_one_out")]),
    index = index_frame(x),
    test = test_frame(x),
    subsets = subsets_frame(x),
    analysis = subsets_frame(x$subsets),
    curves = points_frame(x),
    null = data.frame(probability = x$probabilities, quantile = unname(x$quantiles)),
    fit = fit_frame(x)
  )
  as.data.frame(frame, row.names = row.names)
}

result_kind <- function(x) {
  sub("jointdep_", "", grep("^jointdep_", class(x), value = TRUE)[1], fixed = TRUE)
}

index_frame <- function(x) {
  data.frame(
    columns = toString(x$columns), x[c("n", "auk", "index", "standardized", "standardized_level", "calibrated")],
    as.list(x$interval), level = x$level
  )
}

test_frame <- function(x) {
  data.frame(c(
    list(columns = toString(x$columns), n = x$n, method = x$method, statistic = unname(x$statistic)),
    x[c("p_value", "permutations", "blocks")], as.list(x$parts)
  ))
}

subsets_frame <- function(x) {
  rows <- x$subsets
  data.frame(
    columns = vapply(rows$columns, toString, ""), size = lengths(rows$columns),
    rows[c("index", "standardized", "calibrated")], rows$interval,
    rows[c("level", "p_value", "p_adjusted", "tau", "emergent")]
  )
}

curve_field <- function(x, name) {
  unlist(lapply(x$curves, `[[`, name), use.names = FALSE)
}

verdicts_frame <- function(x) {
  data.frame(orientation = names(x$curves), auk = curve_field(x, "auk"), verdict = curve_field(x, "verdict"))
}

points_frame <- function(x) {
  data.frame(
    lapply(verdicts_frame(x), rep, each = length(x$grid)), grid = x$grid,
    value = curve_field(x, "values"), lower = curve_field(x, "lower"), upper = curve_field(x, "upper")
  )
}

fit_frame <- function(x) {
  frame <- data.frame(x = x$x, y = x$y, fitted = x$fitted, residual = unname(x$residuals))
  frame$weight <- x$weights
  frame
}

#' @rdname jointdep_result
#' @exportS3Method generics::tidy
tidy.jointdep_result <- function(x, ...) { # nolint: object_name_linter.
  frame <- switch(result_kind(x),
    curves = verdicts_frame(x),
    fit = data.frame(term = names(x$coefficients), estimate = unname(x$coefficients)),
    as.data.frame(x)
  )
  broom_names <- c(
    calibrated = "estimate", low = "conf.low", high = "conf.high", p_value = "p.value", p_adjusted = "adj.p.value",
    if (result_kind(x) %in% c("area", "curves")) c(auk = "estimate")
  )
  known <- names(frame) %in% names(broom_names)
  names(frame)[known] <- broom_names[names(frame)[known]]
  if (requireNamespace("tibble", quietly = TRUE)) tibble::as_tibble(frame) else frame
}
