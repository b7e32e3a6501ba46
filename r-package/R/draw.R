# The user's arguments win over the defaults. The data go by name, so that plot() has no long vectors to deparse.
open_plot <- function(given, defaults) {
  arguments <- utils::modifyList(defaults, given)
  data <- list2env(arguments[c("x", "y")], parent = baseenv())
  arguments[c("x", "y")] <- list(quote(x), quote(y))
  do.call(graphics::plot.default, arguments, envir = data)
}

# Setting mfrow resets cex, so cex is restored after it.
with_par <- function(settings, code) {
  old <- graphics::par(no.readonly = TRUE)[union(intersect("mfrow", names(settings)), c("cex", names(settings)))]
  on.exit(graphics::par(old))
  graphics::par(settings)
  code
}

# A labelled point on each line, from the top down. `rows` has label, value, pch, fill, and perhaps low and high.
plot_rows <- function(rows, axes, given, draw_background = function() NULL, family = graphics::par("family")) {
  at <- rev(seq_len(nrow(rows)))
  inches <- graphics::par("mai")
  figure <- graphics::par("fin")
  size <- max(0.5, min(1, (figure[2] - inches[1] - inches[3]) / nrow(rows) / graphics::par("csi")))
  width <- function(text) graphics::strwidth(text, "inches", cex = size, family = family)
  labels <- shortened(rows$label, function(text) width(text) <= 0.45 * figure[1])
  old <- graphics::par("mar")
  on.exit(graphics::par(mar = old))
  graphics::par(mai = replace(inches, 2, max(width(labels)) + 0.35))
  open_plot(given, c(axes, list(
    x = rows$value, y = at, type = "n", ylim = c(0.5, nrow(rows) + 0.5), yaxs = "i", yaxt = "n", ylab = "", bty = "n"
  )))
  draw_background()
  graphics::abline(h = at, col = "grey70", lty = "dotted")
  graphics::mtext(labels, side = 2, at = at, line = 0.6, las = 1, cex = size * graphics::par("cex"), family = family)
  if (!is.null(rows$low)) {
    graphics::segments(rows$low, at, rows$high, at, lwd = 2)
  }
  graphics::points(rows$value, at, pch = rows$pch, bg = rows$fill, cex = 1.4 * size)
  graphics::box()
}

# Cuts from the middle, since the labels of sub-vectors often differ only at one end.
shortened <- function(labels, fits) {
  vapply(labels, USE.NAMES = FALSE, FUN.VALUE = "", function(label) {
    text <- label
    keep <- nchar(label) %/% 2
    while (!fits(text) && keep > 2) {
      keep <- keep - 1
      text <- paste0(substr(label, 1, keep), "...", substring(label, nchar(label) - keep + 1))
    }
    text
  })
}

# Some of the names, cut to fit. A long one, such as a survey's question, first loses words that another shares.
told_apart <- function(names, fits, wanted) {
  words <- strsplit(names, ifelse(grepl(" ", names), "(?<= )(?=.)", "(?<=[_.])(?=.)"), perl = TRUE)
  shared <- function(own, others) {
    max(0, vapply(others, function(other) match(FALSE, c((own == other[seq_along(own)]) %in% TRUE, FALSE)) - 1, 1))
  }
  cut <- function(k) {
    count <- length(words[[k]])
    first <- min(count, shared(words[[k]], words[-k]) + 1)
    last <- max(first, count - shared(rev(words[[k]]), lapply(words[-k], rev)))
    text <- function(from, to) {
      paste0(if (from > 1) "...", trimws(paste(words[[k]][from:to], collapse = "")), if (to < count) "...")
    }
    Find(fits, c(text(1, last), text(first, count)), nomatch = text(first, last))
  }
  labels <- vapply(wanted, function(k) if (fits(names[k])) names[k] else cut(k), "")
  make.unique(shortened(labels, fits), " #")
}

# The paper's four levels, as bands.
draw_levels <- function() {
  edges <- seq(0, 1, by = 0.25)
  region <- graphics::par("usr")
  graphics::rect(edges[c(2, 4)], region[3], edges[c(3, 5)], region[4], col = "grey93", border = NA)
  centres <- edges[-1] - 0.125
  visible <- centres > region[1] & centres < region[2]
  if (any(visible)) {
    top_labels(c("weak", "mild", "strong", "very strong")[visible], centres[visible])
  }
}

draw_reference <- function(value, label) {
  graphics::abline(v = value, lty = "dashed")
  top_labels(label, value)
}

top_labels <- function(labels, at) {
  graphics::mtext(labels, side = 3, at = at, line = 0.2, cex = 0.8 * graphics::par("cex"))
}

plot_areas <- function(areas, columns, given) {
  rows <- data.frame(label = names(areas), value = unname(areas), low = 0.5, high = unname(areas))
  axes <- list(
    xlim = 0.5 + c(-1, 1) * max(0.1, abs(areas - 0.5)), xlab = "Area under the Kendall curve",
    main = paste("Orientations of", toString(columns, width = 40))
  )
  plot_rows(cbind(rows, pch = 21, fill = "black"), axes, given, function() draw_reference(0.5, "independence"), "mono")
}

# The positions of the areas furthest from independence, in their own order.
furthest <- function(areas, count) {
  sort(utils::head(order(-abs(areas - 0.5)), count))
}

draw_curve <- function(grid, curve, given) {
  open_plot(given, list(x = 0:1, y = 0:1, type = "n", xlab = "", ylab = "", las = 1, lab = c(2, 2, 7)))
  edges <- pmin(pmax(c(curve$lower, rev(curve$upper)), 0), 1)
  graphics::polygon(c(grid, rev(grid)), edges, col = "grey82", border = NA)
  graphics::segments(0, 0, 1, 1, lty = "dashed", col = "grey30")
  graphics::lines(grid, curve$values, lwd = 2)
  size <- graphics::par("cex")
  graphics::mtext(curve$orientation, side = 3, adj = 0, line = 0.2, cex = 1.1 * size, family = "mono", font = 2)
  graphics::text(0, 0.95, sprintf("AUK %.3f", curve$auk), adj = 0)
  graphics::text(1, 0.05, curve$verdict, adj = 1)
}
