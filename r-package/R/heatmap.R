# The heatmap is laid out in inches, so that its cells are square and its text fits on any device.

smallest_points <- 5.5

draw_heatmap <- function(plots, top, d, main) {
  graphics::plot.new()
  page <- graphics::par("pin")
  graphics::plot.window(c(0, page[1]), c(0, page[2]), xaxs = "i", yaxs = "i")
  line <- graphics::strheight("M", "inches") * 1.7
  key <- plots$legend[plots$legend$shape %in% plots$cells$shape, ]
  key_width <- inches_of("may be chance", 0.8) + 2.6 * line
  room <- page - c(key_width + line, if (is.null(main)) 0 else 2 * line) - line
  layout <- heatmap_layout(plots, top, room, line)
  extent <- layout$cell * lengths(layout[c("across", "down")])
  corner <- layout$labels + line / 2 + (room - layout$labels - extent) / 2
  centre <- function(positions, side) corner[side] + (positions - 0.5) * layout$cell[side]
  at_x <- function(columns) centre(match(columns, layout$across), 1)
  at_y <- function(columns) centre(match(columns, rev(layout$down)), 2)

  graphics::rect(corner[1], corner[2], corner[1] + extent[1], corner[2] + extent[2], border = "grey85", lwd = 0.5)
  cells <- plots$cells[c("x", "y", "strength", "shape", "colour")]
  cells <- rbind(cells, stats::setNames(cells, c("y", "x", names(cells)[-(1:2)])))
  cells <- cells[cells$x %in% layout$across & cells$y %in% layout$down, ]
  draw_cells(at_x(cells$x), at_y(cells$y), layout$cell, cells, plots$legend, line)
  gap <- 0.3 * line * layout$size
  graphics::text(corner[1] - gap, at_y(layout$down), layout$names[layout$down], adj = c(1, 0.5), cex = layout$size)
  graphics::text(
    at_x(layout$across), corner[2] - gap, layout$names[layout$across],
    adj = if (layout$upright) c(0.5, 1) else c(1, 0.5), srt = if (layout$upright) 0 else 90, cex = layout$size
  )
  drawn <- length(union(layout$across, layout$down))
  top <- max(corner[2] + extent[2], min(room[2], page[2] / 2 + 5 * line))
  draw_key(key, corner[1] + extent[1] + line, top, line, if (drawn < d) paste(drawn, "of", counted(d, "column")))
  if (!is.null(main)) {
    graphics::text(page[1] / 2, top + 1.2 * line, main, font = 2, cex = 1.2)
  }
}

# A device that lacks a character says so when it draws the text, which is often enough.
inches_of <- function(text, size) {
  suppressWarnings(graphics::strwidth(text, "inches", cex = size))
}

# The columns to draw, the sizes of a cell and of the labels' text, and the room that the labels take.
heatmap_layout <- function(plots, top, room, line) {
  square <- identical(plots$across, plots$down)
  span <- if (square) rep(min(room), 2) else room
  smallest <- smallest_points / graphics::par("ps") / graphics::par("cex")
  most <- if (is.null(top)) floor(0.85 * span[2] / (0.8 * line * smallest)) else top
  kept <- utils::head(unique(c(if (!square) plots$across, rbind(plots$cells$x, plots$cells$y))), max(2, most))
  layout <- list(across = intersect(plots$across, kept), down = intersect(plots$down, kept))
  counts <- lengths(layout)
  shown <- union(layout$across, layout$down)
  layout$names <- plots$columns$name
  # The labels' size and the room that they leave for the cells depend on each other.
  layout$size <- 0.9
  for (pass in 1:4) {
    fits <- function(text) inches_of(text, layout$size) <= span[1] * if (square) 0.28 else 0.35
    layout$names[shown] <- told_apart(plots$columns$name, fits, shown)
    widths <- inches_of(layout$names, layout$size)
    layout$labels <- c(max(widths[layout$down]), max(widths[layout$across])) + 0.3 * line
    layout$upright <- layout$labels[2] <= min((span[1] - layout$labels[1]) / counts[1], 6 * line)
    layout$labels[2] <- if (layout$upright) 1.5 * line else layout$labels[2]
    cell <- pmin((room - layout$labels) / counts, c(7, if (square) 6 else 2.2) * line)
    layout$cell <- if (square) rep(min(cell), 2) else cell
    layout$size <- min(layout$size, min(layout$cell) / (0.8 * line) * if (pass == 1) 1.25 else 1)
  }
  layout
}

draw_cells <- function(x, y, cell, cells, legend, line) {
  half <- cell / 2
  border <- if (min(cell) > 0.3 * line) "white" else NA
  graphics::rect(x - half[1], y - half[2], x + half[1], y + half[2], col = cells$colour, border = border, lwd = 0.6)
  marks <- legend$mark[match(cells$shape, legend$shape)]
  ink <- ifelse(cells$shape == "none", "grey55", ink_on(cells$colour))
  numbers <- sprintf("%.2f", cells$strength)
  size <- min(1, 0.85 * cell[1] / inches_of("= 0.00", 1), cell[2] / line)
  if (size >= 0.55) {
    graphics::text(x, y, trimws(paste(marks, numbers)), col = ink, cex = size)
  } else if (min(cell) > 0.25 * line) {
    graphics::text(x, y, marks, col = ink, cex = min(cell) / line, font = 2)
  }
}

ink_on <- function(colours) {
  ifelse(colSums(grDevices::col2rgb(colours) * c(0.3, 0.59, 0.11)) < 130, "white", "black")
}

draw_key <- function(key, left, top, line, note) {
  y <- top - (seq_len(nrow(key)) - 0.5) * 1.2 * line
  half <- 0.5 * line
  graphics::rect(left, y - half, left + line, y + half, col = key$colour, border = NA)
  graphics::text(left + half, y, key$mark, col = ink_on(key$colour), cex = 0.8, font = 2)
  graphics::text(left + 1.4 * line, y, sub("^none$", "may be chance", key$shape), adj = c(0, 0.5), cex = 0.8)
  top <- min(y) - 1.6 * line
  ramps <- unique(key$ramp[key$shape != "none"])
  if (length(ramps) > 0) {
    graphics::text(left, top, "Strength", adj = c(0, 0.5), cex = 0.8)
    steps <- seq(1, 0, length.out = length(ramps[[1]]))
    y <- top - seq_along(steps) * 0.9 * line
    for (k in seq_along(ramps)) {
      x <- left + (k - 1) * 0.9 * line
      graphics::rect(x, y - 0.45 * line, x + 0.8 * line, y + 0.45 * line, col = rev(ramps[[k]]), border = NA)
    }
    graphics::text(left + (0.9 * length(ramps) + 0.2) * line, y, steps, adj = c(0, 0.5), cex = 0.7)
    top <- min(y) - 1.6 * line
  }
  graphics::text(left, top, c(note, "")[1], adj = c(0, 0.5), cex = 0.7)
}
