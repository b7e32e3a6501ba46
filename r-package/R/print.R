#' @rdname jointdep_result
#' @export
print.jointdep_result <- function(x, digits = 3, rows = 20, ...) {
  report(x, list(digits = digits, rows = rows, details = FALSE))
  invisible(x)
}

#' @rdname jointdep_result
#' @export
summary.jointdep_result <- function(object, ...) {
  structure(list(result = object), class = "summary.jointdep_result")
}

#' @export
print.summary.jointdep_result <- function(x, digits = 3, rows = 100, ...) {
  report(x$result, list(digits = digits, rows = rows, details = TRUE))
  invisible(x)
}

report <- function(x, style) {
  paragraph(opening(x))
  cat("\n")
  switch(result_kind(x),
    area = show_area(x, style),
    index = show_index(x, style),
    test = show_test(x, style),
    subsets = show_subsets(x, style),
    curves = show_curves(x, style),
    analysis = show_analysis(x, style),
    null = show_null(x, style),
    fit = show_fit(x, style)
  )
  cat("\n")
  paragraph(provenance(x, style))
  for (text in x$warnings) {
    paragraph("Note: ", text)
  }
}

# The core words the answer of every result but these two.
opening <- function(x) {
  switch(result_kind(x),
    null = sprintf("Quantiles of |z| for %s of %d independent variables.", counted(x$n, "row"), x$d),
    fit = sprintf(
      "The best polynomial of degree %d that is %s for %s from %g to %g.",
      x$degree, x$direction, x$columns[1], x$lower, x$upper
    ),
    x$summary
  )
}

provenance <- function(x, style) {
  if (result_kind(x) == "null") {
    return(paste0(counted(x$permutations, "simulated sample"), "; seed ", plain(x$seed), "."))
  }
  paste0(
    counted(x$n, "row"), " of ", toString(x$columns, width = 200),
    if (x$dropped_rows > 0) paste0(", after dropping ", counted(x$dropped_rows, "row"), " with missing values"),
    if (style$details) settings(x), "."
  )
}

settings <- function(x) {
  paste0(
    if (isTRUE(x$permutations > 0)) paste0("; ", counted(x$permutations, "permutation")),
    if (isTRUE(x$blocks > 1)) paste0("; ", counted(x$blocks, "block")),
    if (!is.null(x$seed) && result_kind(x) != "area") paste0("; seed ", plain(x$seed))
  )
}

show_area <- function(x, style) {
  show_values(c(
    "Area (AUK)" = decimals(x$auk, style$digits + 1),
    Orientation = paste0(strsplit(x$orientation, "")[[1]], x$columns, collapse = " "),
    "Leave one out" = if (x$leave_one_out || style$details) format(x$leave_one_out)
  ))
}

show_index <- function(x, style) {
  number <- function(value) decimals(value, style$digits)
  values <- c(
    "Calibrated index" = sprintf(
      "%s  %s; %s interval %s to %s",
      number(x$calibrated), x$level, percent(x$confidence), number(x$interval[1]), number(x$interval[2])
    ),
    "Standardized index I*" = paste0(
      number(x$standardized), "  ", x$standardized_level, if (style$details) paste0("; phi = ", x$phi)
    ),
    "Index I" = number(x$index)
  )
  show_values(values[!is.na(c(x$calibrated, x$standardized, x$index))])
  if (style$details && length(x$areas) > 0) {
    cat("\n")
    show_table(data.frame(orientation = names(x$areas), area = decimals(x$areas, style$digits + 1)), style)
  }
}

show_test <- function(x, style) {
  titles <- c(omnibus = "Omnibus permutation test", auk = "AUK permutation test", asymptotic = "Asymptotic AUK test")
  test <- x[intersect(c("statistic", "parameter", "p.value", "alternative", "data.name"), names(x))]
  test$method <- paste(titles[[x$method]], "of mutual independence")
  lines <- utils::capture.output(print(structure(test, class = "htest"), digits = style$digits + 3))
  writeLines(lines[-c(1, length(lines))])
  show_parts(x, style)
}

show_parts <- function(x, style) {
  if (!is.null(x$parts)) {
    paragraph("p-values of the parts: ", toString(paste(names(x$parts), significant(x$parts, style$digits))))
  }
}

show_subsets <- function(x, style) {
  rows <- subsets_frame(x)
  number <- function(value) decimals(value, style$digits)
  calibrated <- !anyNA(rows$calibrated)
  columns <- list(
    columns = rows$columns,
    calibrated = if (calibrated) number(rows$calibrated),
    interval = if (calibrated) paste(number(rows$low), "to", number(rows$high)),
    level = if (calibrated) rows$level,
    I = if (style$details || !calibrated) number(rows$index),
    "I*" = if (style$details || !calibrated) number(rows$standardized),
    p_value = if (style$details) significant(rows$p_value, style$digits),
    p_adjusted = significant(rows$p_adjusted, style$digits),
    tau = if (!all(is.na(rows$tau))) number(rows$tau),
    emergent = if (any(rows$emergent)) ifelse(rows$emergent, "yes", "")
  )
  show_table(data.frame(Filter(length, columns), check.names = FALSE), style)
}

show_curves <- function(x, style) {
  table <- verdicts_frame(x)
  table$auk <- decimals(table$auk, style$digits + 1)
  show_table(table, style)
}

show_analysis <- function(x, style) {
  show_index(x$index, style)
  cat("\n")
  if (style$details) show_test(x$test, style) else show_parts(x$test, style)
  if (!style$details && is.null(x$test$parts)) {
    paragraph("z = ", significant(x$test$statistic, style$digits))
  }
  cat("\n")
  paragraph(x$subsets$summary)
  cat("\n")
  show_subsets(x$subsets, style)
}

show_null <- function(x, style) {
  print(x$quantiles, digits = style$digits)
  cat("\n")
  sigmas <- c("Exact sigma" = x$sigma, "Monte Carlo sigma" = x$simulated_sigma)
  show_values(stats::setNames(decimals(sigmas, style$digits + 1), names(sigmas)))
}

show_fit <- function(x, style) {
  cat("Coefficients:\n")
  print(x$coefficients, digits = style$digits + 1)
  if (style$details) {
    cat("\nResiduals:\n")
    print(summary(x$residuals), digits = style$digits + 1)
  }
  cat("\n")
  show_values(c(
    "Residual sum of squares" = format(x$rss, digits = style$digits + 3),
    Through = if (length(x$through$x) > 0) toString(sprintf("(%g, %g)", x$through$x, x$through$y))
  ))
}
