#' @rdname jointdep_result
#' @exportS3Method generics::tidy
tidy.jointdep_result <- function(x, ...) { # nolint: object_name_linter.
  frame <- switch(result_kind(x),
    curves = verdicts_frame(x),
    fit = data.frame(term = names(x$coefficients), estimate = unname(x$coefficients)),
    as.data.frame(x, table = list(...)[["table"]])
  )
  in_broom_style(frame, if (result_kind(x) %in% c("area", "curves")) c(auk = "estimate"))
}

#' @rdname jointdep_result
#' @exportS3Method generics::glance
glance.jointdep_result <- function(x, ...) { # nolint: object_name_linter.
  wanted <- c(
    "auk", "calibrated", "interval", "statistic", "p_value", "p_formula", "permutations", "computed", "dependent",
    "class1", "class2", "sigma", "simulated_sigma", "degree", "rss"
  )
  fields <- unclass(x)
  if (result_kind(x) %in% c("analysis", "map")) {
    # A map without its index has the same columns, so that the rows of several can be bound.
    index <- if (is.null(x$index)) with_gaps_as_na(list()) else x$index
    fields <- c(unclass(index)[c("calibrated", "interval")], unclass(x$test), unclass(x[["subsets"]]))
  }
  row <- cbind(one_row(fields, intersect(wanted, names(fields))), nobs = x$n)
  in_broom_style(row, c(rss = "deviance", if (result_kind(x) == "area") c(auk = "estimate")))
}

in_broom_style <- function(frame, more_names = NULL) {
  broom_names <- c(
    calibrated = "estimate", correlation = "estimate", low = "conf.low", high = "conf.high", p_value = "p.value",
    p_adjusted = "adj.p.value", more_names
  )
  known <- names(frame) %in% names(broom_names)
  names(frame)[known] <- broom_names[names(frame)[known]]
  if (requireNamespace("tibble", quietly = TRUE)) tibble::as_tibble(frame) else frame
}

#' @rdname jointdep_result
#' @importFrom stats confint
#' @export
confint.jointdep_result <- function(object, parm, level = NULL, ...) {
  refuse_extra(...)
  x <- if (inherits(object, "jointdep_analysis")) object$index else object
  rows <- switch(result_kind(x),
    index = list(columns = list(x$columns), interval = rbind(x$interval)),
    subsets = x$subsets,
    map = x$pairs,
    refuse("This result has no interval. Those of dependence_map(), auk_index() and auk_subsets() have.")
  )
  if (!is.null(level) && !isTRUE(all.equal(level, x$confidence))) {
    refuse("The intervals are at ", percent(x$confidence), ". Repeat the call with confidence = ", level, ".")
  }
  ends <- rows$interval
  dimnames(ends) <- list(vapply(rows$columns, toString, ""), sub("%", " %", percent(0.5 + c(-0.5, 0.5) * x$confidence)))
  if (missing(parm)) {
    return(ends)
  }
  if (!all(parm %in% if (is.character(parm)) rownames(ends) else seq_len(nrow(ends)))) {
    refuse("parm must hold labels such as '", rownames(ends)[1], "', or positions up to ", nrow(ends), ".")
  }
  ends[parm, , drop = FALSE]
}
