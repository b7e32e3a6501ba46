#' Plots of a map
#'
#' The heatmap puts related columns side by side. A cell's colour and mark tell the shape of the link, and its depth the
#' strength; pairs that may be chance are grey. Readers with colour blindness can tell the hues apart.
#'
#' A pair is drawn as a scatterplot, boxes or a mosaic, as suits its columns. These plots show up to 2,000 rows as they
#' are, without allowing for `strata` or `given`.
#'
#' @param x A result of [dependence_map()].
#' @param which `"heatmap"`; `"pairs"`, the leading pairs and then those that a correlation would miss; `"missed"`, only
#'   the latter; or `"interactions"`, each as the link at low and at high values of its third column.
#' @param top The most columns, pairs or interactions to draw. By default the heatmap has as many columns as the device
#'   can label legibly, those of the strongest pairs. A map keeps at most 200 for it.
#' @param pair The names of two columns, to draw that pair alone.
#' @param main A title.
#' @param ... Graphical parameters for [par()], such as `cex` and `family`.
#' @return `x`, invisibly.
#' @examples
#' map <- dependence_map(iris)
#' plot(map)
#' plot(map, "pairs", top = 4)
#' plot(map, pair = c("Sepal.Length", "Sepal.Width"))
#' @export
plot.jointdep_map <- function(x, which = c("heatmap", "pairs", "missed", "interactions"), top = NULL, pair = NULL,
                              main = NULL, ...) {
  which <- if (is.null(pair)) match.arg(which) else "pairs"
  if (!is.null(top) && !(is.numeric(top) && isTRUE(top >= 1))) {
    refuse("top must be a number from 1.")
  }
  plots <- plot_data(x)
  if (which == "heatmap") {
    with_par(list(mar = rep(0, 4), ...), draw_heatmap(plots, top, x$d, main))
  } else if (which == "interactions") {
    panels <- interaction_panels(plots, top)
    draw_panels(plots, panels, c(length(panels) / 2, 2), main, ...)
  } else {
    panels <- pair_panels(plots, which, top, pair)
    draw_panels(plots, panels, panel_grid(length(panels)), main, ...)
  }
  invisible(x)
}

draw_panels <- function(plots, panels, grid, main, ...) {
  style <- list(mar = c(3.2, 3.6, 2, 0.8), mgp = c(2, 0.5, 0), tcl = -0.3, ...)
  # A lone panel leaves the layout alone, so that it can be part of the user's own figure.
  several <- length(panels) > 1
  with_par(c(if (several) list(mfrow = grid, oma = c(0, 0, if (is.null(main)) 0 else 2.5, 0)), style), {
    for (panel in panels) {
      draw_panel(plots, if (several || is.null(main)) panel else utils::modifyList(panel, list(title = main)))
    }
    if (several) graphics::title(main, outer = TRUE, cex.main = 1.4)
  })
}

# What the core prepared, with positions from 1.
plot_data <- function(x) {
  plots <- attr(x, "private")[["_plots"]]
  for (name in c("across", "down", "leading", "missed")) {
    plots[[name]] <- plots[[name]] + 1
  }
  for (name in intersect(c("cells", "interactions", "bins"), names(plots))) {
    positions <- intersect(c("x", "y", "z"), names(plots[[name]]))
    plots[[name]][positions] <- lapply(plots[[name]][positions], `+`, 1)
  }
  plots
}

panel_grid <- function(count) {
  size <- grDevices::dev.size()
  down <- max(1, min(count, round(sqrt(count * size[2] / size[1]))))
  across <- ceiling(count / down)
  c(ceiling(count / across), across)
}

pair_panels <- function(plots, which, top, pair) {
  cells <- plots$cells
  names <- plots$columns$name
  rows <- if (which == "missed") plots$missed else c(plots$leading, plots$missed)
  if (!is.null(pair)) {
    rows <- which(names[cells$x] %in% pair & names[cells$y] %in% pair)
    if (length(pair) != 2 || length(rows) != 1) {
      refuse("pair must name the two columns of a cell of the heatmap, not ", toString(pair), ".")
    }
  } else if (which == "pairs" && (!is.null(top) || length(rows) == 0)) {
    rows <- seq_len(nrow(cells))
  } else if (length(rows) == 0) {
    refuse("This map has no pair that a correlation would miss.")
  }
  lapply(utils::head(rows, min(top, if (is.null(top)) 12 else 36)), function(k) {
    shape <- if (cells$shape[k] == "none") "may be chance" else cells$shape[k]
    list(
      x = cells$x[k], y = cells$y[k], z = 0, high = FALSE, title = sprintf("%.2f, %s", cells$strength[k], shape),
      colour = if (cells$shape[k] == "none") "grey40" else plots$legend$colour[plots$legend$shape == cells$shape[k]]
    )
  })
}

interaction_panels <- function(plots, top) {
  found <- utils::head(plots$interactions, min(top, 4))
  if (nrow(found) == 0) {
    refuse("This map has no interaction with an adjusted p-value of at most 0.05.")
  }
  halves <- found[rep(seq_len(nrow(found)), each = 2), c("x", "y", "z", "split")]
  halves$high <- c(FALSE, TRUE)
  .mapply(dots = halves, MoreArgs = NULL, function(x, y, z, split, high) {
    third <- plotted_column(plots, z)
    values <- if (length(third$labels) > 0) {
      paste("=", toString(third$labels[(seq_along(third$labels) - 1 >= split) == high]))
    } else {
      paste(if (high) ">=" else "<", shown_values(third, split))
    }
    list(x = x, y = y, z = z, split = split, high = high, title = paste0(" ", values), colour = "grey25")
  })
}
