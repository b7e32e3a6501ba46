#' Plots of results
#'
#' The plots are in black and grey, and tell things apart by shape and line type. A map has [its
#' own][plot.jointdep_map].
#'
#' * An index: the calibrated index with its interval, and I*, on the scale of levels. Or every orientation's area.
#' * A test: its p-value and those of its parts, on a logarithmic scale.
#' * Sub-vectors, and an analysis: the strongest sub-vectors with their intervals. The `index` and `test` of an analysis
#'   have their own plots.
#' * Kendall curves: a panel for each orientation, with its band in grey.
#' * A monotone fit: the data and the curve, which is dashed where it is not held monotone. Crosses mark pinned points.
#'
#' @param x A [result][jointdep_result].
#' @param which `"index"` or `"areas"`.
#' @param top The most sub-vectors, or areas, to draw. The areas furthest from 1/2 are chosen.
#' @param orientations The curves to draw, by label (such as `"-++"`) or position. The default is all for up to 4
#'   variables, and otherwise the 16 whose areas are furthest from 1/2.
#' @param ... Arguments of [plot.default()], such as `main`, `xlab` and `xlim`.
#' @return `x`, invisibly.
#' @examples
#' plot(auk_test(~ DB + AP, data = liver), main = "Bilirubin and alkaline phosphatase")
#' plot(kendall_curves(liver), orientations = c("++++", "+-++"))
#' @name jointdep_plots
NULL

#' @rdname jointdep_plots
#' @export
plot.jointdep_area <- function(x, ...) {
  plot_areas(stats::setNames(x$auk, x$orientation), x$columns, list(...))
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_index <- function(x, which = c("index", "areas"), top = 32, ...) {
  if (match.arg(which) == "areas") {
    if (length(x$areas) == 0) {
      refuse("This result has no areas. auk_index() computes them.")
    }
    plot_areas(x$areas[furthest(x$areas, top)], x$columns, list(...))
    return(invisible(x))
  }
  rows <- data.frame(
    label = c(paste0("Calibrated index\n", percent(x$confidence), " interval"), "Standardized I*"),
    value = c(x$calibrated, x$standardized), low = c(x$interval[[1]], NA), high = c(x$interval[[2]], NA),
    pch = c(21, 23), fill = c("black", "white")
  )
  axes <- list(xlim = c(0, 1), xlab = "Equivalent correlation", main = toString(x$columns, width = 50))
  plot_rows(rows[!is.na(rows$value), ], axes, list(...), draw_levels)
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_test <- function(x, ...) {
  whole <- c(x$p_value, x[["p_formula"]])
  names(whole) <- if (length(whole) == 1) paste(x$method, "test") else c("whole test", "by formula")
  p <- pmax(c(whole, x$parts), 1e-300)
  rows <- data.frame(
    label = c(names(whole), paste(names(x$parts), "part", recycle0 = TRUE)), value = unname(p), pch = 21,
    fill = rep(c("black", "white"), c(length(whole), length(x$parts)))
  )
  axes <- list(
    xlim = c(min(p, 0.001, na.rm = TRUE), 1), log = "x", xaxt = "n", xlab = "p-value",
    main = toString(x$columns, width = 40)
  )
  plot_rows(rows, axes, list(...), function() {
    powers <- pretty(c(graphics::par("usr")[1], 0))
    graphics::axis(1, 10^powers[powers == round(powers)])
    draw_reference(0.05, "0.05")
  })
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_dependence <- plot.jointdep_test

#' @rdname jointdep_plots
#' @export
plot.jointdep_subsets <- function(x, top = 25, ...) {
  table <- utils::head(as.data.frame(x), top)
  calibrated <- !anyNA(table$calibrated)
  rows <- data.frame(
    label = table$columns, value = if (calibrated) table$calibrated else table$standardized, table[c("low", "high")],
    pch = ifelse(table$emergent, 24, 21), fill = ifelse(table$p_adjusted <= 0.05, "black", "white")
  )
  axes <- list(
    xlim = c(0, 1),
    xlab = if (calibrated) paste("Calibrated index with", percent(x$confidence), "interval") else "Standardized I*",
    main = if (nrow(rows) < x$computed) paste("Top", nrow(rows), "of", counted(x$computed, "sub-vector")),
    sub = paste0("Filled: adjusted p at most 0.05", if (any(table$emergent)) "; triangle: emergent"), cex.sub = 0.8
  )
  plot_rows(rows, axes, list(...), draw_levels)
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_analysis <- function(x, top = 25, ...) {
  plot(x$subsets, top = top, ...)
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_curves <- function(x, orientations = NULL, ...) {
  curves <- x$curves[if (is.null(orientations)) furthest(verdicts_frame(x)$auk, 16) else orientations]
  if (length(curves) == 0 || any(lengths(curves) == 0)) {
    refuse("orientations must be labels such as '", names(x$curves)[2], "', or positions up to ", length(x$curves), ".")
  }
  given <- list(...)
  titles <- list(
    main = paste("Kendall curves of", toString(x$columns, width = 50)),
    xlab = "Kendall function under independence", ylab = "Kendall function of the data"
  )
  titles <- utils::modifyList(titles, given[intersect(names(given), names(titles))])
  size <- grDevices::dev.size()
  across <- min(length(curves), 2^max(0, round(log2(length(curves) * size[1] / size[2]) / 2 + 0.01)))
  grid <- c(ceiling(length(curves) / across), across)
  with_par(list(mfrow = grid, mar = c(2, 2, 1.8, 0.6), oma = c(2, 2, 2.5, 0), mgp = c(2, 0.6, 0), pty = "s"), {
    for (curve in curves) {
      draw_curve(x$grid, curve, given[setdiff(names(given), names(titles))])
    }
    graphics::mtext(titles$main, side = 3, outer = TRUE, line = 0.7, font = 2)
    graphics::mtext(titles$xlab, side = 1, outer = TRUE, line = 0.5, cex = 0.9)
    graphics::mtext(titles$ylab, side = 2, outer = TRUE, line = 0.5, cex = 0.9, las = 0)
  })
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_null <- function(x, ...) {
  rows <- data.frame(label = names(x$quantiles), value = unname(x$quantiles), pch = 21, fill = "black")
  axes <- list(
    xlim = c(0, 1.05 * max(x$quantiles)), xlab = "Quantile of |z| under independence",
    main = paste(counted(x$n, "row"), "of", x$d, "variables")
  )
  plot_rows(rows, axes, list(...))
  invisible(x)
}

#' @rdname jointdep_plots
#' @export
plot.jointdep_fit <- function(x, ...) {
  given <- list(...)
  ends <- range(x$x, x$through$x, given$xlim)
  bounds <- pmin(pmax(c(x$lower, x$upper), ends[1]), ends[2])
  grid <- sort(c(seq(ends[1], ends[2], length.out = 400), bounds))
  curve <- stats::predict(x, grid)
  open_plot(given, list(
    x = x$x, y = x$y, xlim = ends, ylim = range(x$y, x$fitted, x$through$y), xlab = x$columns[1], ylab = x$columns[2],
    col = "grey45", las = 1
  ))
  graphics::lines(grid, curve, lty = "dashed")
  held <- grid >= x$lower & grid <= x$upper
  graphics::lines(grid[held], curve[held], lwd = 2.5)
  graphics::points(as.double(x$through$x), as.double(x$through$y), pch = 4, cex = 1.8, lwd = 2)
  invisible(x)
}
