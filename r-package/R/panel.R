# The plot of one pair: a scatterplot, boxes or a mosaic, as suits its columns, or shaded bins if no row is held.

plotted_column <- function(plots, position) {
  lapply(plots$columns, `[[`, position)
}

# Times cross as seconds.
in_units <- function(column, values) {
  if (column$kind == "times") .POSIXct(values) else values
}

shown_values <- function(column, values) {
  if (column$kind == "times") format(in_units(column, values)) else format(values, trim = TRUE, drop0trailing = TRUE)
}

draw_panel <- function(plots, panel) {
  columns <- list(plotted_column(plots, panel$x), plotted_column(plots, panel$y))
  labelled <- vapply(columns, function(column) length(column$labels) > 0, NA)
  graphics::plot.new()
  if (is.null(plots$bins)) {
    rows <- !is.na(columns[[1]]$values) & !is.na(columns[[2]]$values)
    if (panel$z > 0) {
      rows <- which(rows & (plots$columns$values[[panel$z]] >= panel$split) == panel$high)
    }
    values <- lapply(columns, function(column) column$values[rows])
  }
  if (!is.null(plots$bins)) {
    draw_bins(columns, bin_counts(plots$bins, panel, columns), labelled, panel$colour)
  } else if (all(labelled)) {
    counts <- table(Map(function(column, codes) factor(codes, seq_along(column$labels) - 1), columns, values))
    draw_mosaic(columns, unclass(counts), panel$colour)
  } else {
    draw_values(columns, values, labelled, panel$colour)
  }
  size <- graphics::par("pin")
  fits <- function(side) function(text) inches_of(text, 1.05) <= size[side] + 0.2
  name <- function(position, side) told_apart(plots$columns$name, fits(side), position)
  graphics::title(xlab = name(panel$x, 1), ylab = name(panel$y, 2))
  title <- paste0(if (panel$z > 0) name(panel$z, 1), panel$title)
  graphics::title(shortened(title, fits(1)), cex.main = 1, line = 0.6)
}

draw_values <- function(columns, values, labelled, colour) {
  limits <- lapply(columns, function(column) {
    known <- column$values[is.finite(column$values)]
    if (length(column$labels) > 0) c(-0.5, length(column$labels) - 0.5) else range(known, if (length(known) == 0) 0)
  })
  graphics::plot.window(limits[[1]], limits[[2]])
  if (any(labelled)) {
    by <- which(labelled)
    boxes <- split(values[[3 - by]], factor(values[[by]], seq_along(columns[[by]]$labels) - 1))
    graphics::boxplot(
      lapply(boxes, function(box) box[is.finite(box)]),
      at = seq_along(boxes) - 1, add = TRUE, axes = FALSE, horizontal = by == 2, lty = 1, boxwex = 0.65, staplewex = 0,
      col = grDevices::adjustcolor(colour, 0.25), border = colour, outpch = 16, outcex = 0.5, medlwd = 2
    )
  } else {
    crowded <- length(values[[1]]) > 500
    ink <- grDevices::adjustcolor(colour, if (crowded) 0.35 else 0.6)
    graphics::points(values[[1]], values[[2]], pch = 16, cex = if (crowded) 0.5 else 0.8, col = ink)
  }
  for (side in 1:2) {
    if (labelled[side]) {
      label_axis(side, seq_along(columns[[side]]$labels) - 1, columns[[side]]$labels)
    } else {
      graphics::Axis(in_units(columns[[side]], limits[[side]]), side = side, cex.axis = 0.85, col = "grey50")
    }
  }
  graphics::box(col = "grey50")
}

# Each label is cut to its share of the axis, because axis() would leave out those that overlap.
label_axis <- function(side, at, labels, shares = rep(1 / length(at), length(at))) {
  room <- 0.92 * shares * graphics::par("pin")[side]
  size <- max(0.6, min(0.85, room / inches_of(labels, 1)))
  cut <- function(label, room) shortened(label, function(text) inches_of(text, size) <= room)
  labels <- unlist(Map(cut, labels, room))
  graphics::axis(side, at, labels, tick = FALSE, cex.axis = size, gap.axis = 0, las = 0, line = -0.2)
}

# A bar for each level of x, as wide as its share of the rows, divided among the levels of y.
draw_mosaic <- function(columns, counts, colour) {
  graphics::plot.window(0:1, 0:1, xaxs = "i", yaxs = "i")
  used <- rowSums(counts) > 0
  counts <- counts[used, , drop = FALSE]
  if (!any(used)) {
    return(graphics::box(col = "grey50"))
  }
  widths <- rowSums(counts) / sum(counts)
  heights <- counts / rowSums(counts)
  tops <- heights %*% upper.tri(diag(ncol(counts)), diag = TRUE)
  depths <- seq(0.15, 1, length.out = ncol(counts))
  fills <- vapply(depths, function(depth) grDevices::adjustcolor(colour, depth), "")[col(counts)]
  graphics::rect(cumsum(widths) - widths, tops - heights, cumsum(widths), tops, col = fills, border = "white")
  label_axis(1, cumsum(widths) - widths / 2, columns[[1]]$labels[used], widths)
  # The first bar may lack some levels, so the axis has a key of its own, in equal steps.
  steps <- seq_along(depths) / length(depths)
  key <- fills[row(counts) == 1]
  graphics::rect(-0.045, steps - steps[1], -0.015, steps, col = key, border = "white", xpd = TRUE)
  with_par(list(mgp = c(2, 0.9, 0)), label_axis(2, steps - steps[1] / 2, columns[[2]]$labels))
}

bin_counts <- function(bins, panel, columns) {
  row <- which(bins$x == panel$x & bins$y == panel$y & bins$z == panel$z & bins$high == panel$high)
  if (length(row) == 0) {
    refuse("This map holds no bins for so weak a pair. Map its two columns alone.")
  }
  matrix(bins$counts[[row[1]]], length(columns[[1]]$edges) + 1)
}

draw_bins <- function(columns, counts, labelled, colour) {
  if (all(labelled)) {
    return(draw_mosaic(columns, counts, colour))
  }
  graphics::plot.window(c(0, nrow(counts)), c(0, ncol(counts)), xaxs = "i", yaxs = "i")
  fills <- vapply(counts / max(1, counts), function(depth) grDevices::adjustcolor(colour, depth), "")
  graphics::rect(row(counts) - 1, col(counts) - 1, row(counts), col(counts), col = fills, border = "white")
  for (side in 1:2) {
    column <- columns[[side]]
    if (labelled[side]) {
      label_axis(side, seq_along(column$labels) - 0.5, column$labels)
    } else {
      graphics::axis(side, seq_along(column$edges), shown_values(column, column$edges), cex.axis = 0.85, col = "grey50")
    }
  }
  graphics::box(col = "grey50")
}
