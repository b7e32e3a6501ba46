#' Monotone polynomial fit
#'
#' Finds the polynomial with the least weighted sum of squared residuals among those of a given degree that never fall,
#' or never rise, between two bounds. The optimum is global, and needs no starting values.
#'
#' @param x,y Numeric vectors: the predictor and the response.
#' @param formula A formula with one predictor, such as `y ~ x` or `log(y) ~ sqrt(x)`. The bounds and pins are on the
#'   scale of its two sides.
#' @param data Where to find the formula's variables, and `weights`.
#' @param degree From 1 to 25. On the whole line an even degree becomes the odd one below, with a warning.
#' @param lower,upper Where the curve must be monotone. The default is the whole line.
#' @param direction `"increasing"`, `"decreasing"`, or by default `"auto"`, whichever fits better.
#' @param weights A weight for each row, not negative.
#' @param through Points that the curve must pass through: `c(x, y)` for one; for more, a matrix or data frame with a
#'   row for each, or `list(x = , y = )`.
#' @inheritParams auk_analyze
#' @param object A fit.
#' @param newdata Values of the predictor or, for a fit made with a formula, a data frame. The default is the rows used.
#' @param ... For the formula method, the options of the default method.
#' @return A list of class `jointdep_fit` with `coefficients` (constant first), `rss`, `degree`, `direction`, `lower`,
#'   `upper`, `through`, `n`, `dropped_rows` and `warnings`, and for the rows used `x`, `y`, `weights`, `fitted` and
#'   `residuals`. It has `coef()`, `predict()`, `fitted()`, `residuals()`, `nobs()`, `deviance()` and the [methods of a
#'   result][jointdep_result].
#'
#'   Use `predict()` rather than the coefficients, whose terms cancel when x is far from 0. It evaluates the series
#'   `chebyshev` at (x - `center`) / `scale`.
#' @examples
#' fit <- monotone_fit(dist ~ speed, data = cars, degree = 5, lower = 0, upper = 25, through = c(0, 0))
#' fit
#' predict(fit, data.frame(speed = c(10, 20)))
#' plot(fit)
#'
#' coef(monotone_fit(mtcars$wt, mtcars$mpg, degree = 3))
#' @export
monotone_fit <- function(x, ...) {
  # A named formula need not come first, as when the data are piped in.
  UseMethod("monotone_fit", if ("formula" %in% ...names()) y ~ x else x)
}

#' @rdname monotone_fit
#' @export
monotone_fit.default <- function(x, y, degree, lower = NULL, upper = NULL, direction = NULL, weights = NULL,
                                 through = NULL, missing = "drop", ...) {
  refuse_extra(...)
  rows <- list(x = fit_column(x, "x"), y = fit_column(y, "y"))
  rows$weights <- if (!is.null(weights)) fit_column(weights, "weights")
  pins <- pinned_points(through)
  fit <- call_core("monotone_fit", arrays = rows, options = list(
    degree = degree, lower = lower, upper = upper, direction = direction, through_x = pins$x, through_y = pins$y,
    missing = missing
  ))
  used <- stats::complete.cases(rows)
  fit[c("x", "y", "weights", "through")] <- list(rows$x[used], rows$y[used], rows$weights[used], pins)
  fit[c("_x", "_y", "predict_at", "predictions")] <- NULL
  names(fit$coefficients) <- power_names("x", fit$degree)
  names(fit$fitted) <- names(fit$residuals) <- if (is.null(names(y))) which(used) else names(y)[used]
  new_result(fit)
}

#' @rdname monotone_fit
#' @export
monotone_fit.formula <- function(formula, data = NULL, degree, ..., weights = NULL) {
  data <- formula_data(data)
  frame <- evaluated(stats::model.frame(formula, data, na.action = stats::na.pass))
  terms <- attr(frame, "terms")
  if (attr(terms, "response") != 1 || ncol(frame) != 2 || length(labels(terms)) != 1 || !attr(terms, "intercept")) {
    refuse("The formula must have a response and one predictor, as in y ~ x. To fix the intercept, use through.")
  }
  # As in lm(), a column of the data comes first.
  weights <- eval(substitute(weights), data, parent.frame())
  x <- fit_column(frame[[2]], names(frame)[2])
  y <- stats::setNames(fit_column(frame[[1]], names(frame)[1]), row.names(frame))
  fit <- monotone_fit.default(x, y, degree, ..., weights = weights)
  fit$columns <- names(frame)[2:1]
  names(fit$coefficients) <- power_names(fit$columns[1], fit$degree)
  fit$terms <- terms
  fit$summary <- sub("\n.*", "", presented(fit, "text", list(`_width` = 1e6))) # Now with the variables' names.
  fit
}

fit_column <- function(values, name) {
  if (prod(dim(values)[-1]) != 1) {
    refuse(name, " must be a vector, not a table of ", counted(ncol(values), "column"), ".")
  }
  as_numbers(values, name)
}

power_names <- function(variable, degree) {
  c("(Intercept)", variable, paste0(variable, "^", seq_len(degree))[-1])
}

pinned_points <- function(through) {
  if (is.null(through)) {
    return(NULL)
  }
  parts <- if (is.matrix(through)) asplit(through, 2) else as.list(through)
  named <- setequal(names(parts), c("x", "y"))
  # An unnamed list could as well hold two points as two coordinates.
  if (length(parts) != 2 || (is.list(through) && !is.data.frame(through) && !named)) {
    refuse("through must be c(x, y), a matrix or data frame with two columns, or list(x = , y = ).")
  }
  parts <- if (named) parts[c("x", "y")] else stats::setNames(parts, c("x", "y"))
  lapply(parts, as_numbers, name = "through")
}

#' @rdname monotone_fit
#' @export
predict.jointdep_fit <- function(object, newdata = NULL, ...) {
  refuse_extra(...)
  if (is.null(newdata)) {
    return(object$fitted)
  }
  if (is.list(newdata) && !is.null(object$terms)) {
    terms <- stats::delete.response(object$terms)
    # Otherwise a variable of that name in the workspace would silently stand in.
    if (!any(all.vars(terms) %in% names(newdata))) {
      refuse("newdata has no column '", all.vars(terms)[1], "'.")
    }
    frame <- evaluated(stats::model.frame(terms, newdata, na.action = stats::na.pass))
    newdata <- stats::setNames(fit_column(frame[[1]], object$columns[1]), row.names(frame))
  } else if (is.list(newdata)) {
    if (is.null(newdata[["x"]])) {
      refuse("newdata has no column 'x'.")
    }
    newdata <- newdata[["x"]]
  }
  x <- stats::setNames(fit_column(newdata, "newdata"), names(newdata))
  call_on_each("monotone_predict", x, "x", unclass(object)[c("center", "scale", "chebyshev")])
}

#' @export
fitted.jointdep_fit <- function(object, ...) {
  object$fitted
}

#' @importFrom stats nobs
#' @export
nobs.jointdep_fit <- function(object, ...) {
  object$n
}

#' @export
deviance.jointdep_fit <- function(object, ...) {
  object$rss
}
