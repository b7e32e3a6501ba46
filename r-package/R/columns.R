# Doubles in the order of a column's values, with NA for missing ones. The core needs no more than the order.
ordered_values <- function(column, name) {
  if (is.data.frame(column) || prod(dim(column)[-1]) != 1) {
    refuse("Column '", name, "' holds several columns. Give each of them its own.")
  }
  if (inherits(column, "POSIXlt")) {
    column <- as.POSIXct(column)
  }
  if (inherits(column, "integer64")) {
    integer64_ranks(column)
  } else if (is.ordered(column)) {
    replace(as.double(unclass(column)), is.na(as.character(column)), NA)
  } else if (is.factor(column)) {
    two_values(as.character(column), levels(column), name)
  } else if (is.character(column)) {
    # A radix sort ignores the locale, so every machine gets the same orientation.
    text <- enc2utf8(as.character(unclass(column)))
    two_values(text, sort(unique(text), method = "radix"), name)
  } else if (is.double(column) || is.integer(column) || is.logical(column)) {
    bare_doubles(column)
  } else {
    refuse("Column '", name, "' is ", kind_of(column), ", whose values have no order. Leave it out.")
  }
}

bare_doubles <- function(values) {
  if (!is.object(values)) {
    return(as.double(values))
  }
  # A class may declare codes of its own to be missing, as data from SPSS do.
  absent <- is.na(values)
  values <- as.double(unclass(values))
  if (any(absent)) replace(values, absent, NA) else values
}

# Either order of two values gives the same index, so they need none of their own.
two_values <- function(text, levels, name) {
  levels <- levels[!is.na(levels) & levels %in% text]
  if (length(levels) > 2) {
    refuse(
      "Column '", name, "' has ", counted(length(levels), "different value"), " of text, which have no order. ",
      "Make it numeric or an ordered factor, or leave it out."
    )
  }
  as.double(match(text, levels))
}

# An integer64 keeps its bits in a double. Reading them as four 16-bit digits loses nothing and needs no bit64.
integer64_digits <- function(values) {
  bytes <- writeBin(as.double(unclass(values)), raw(), endian = "big")
  digits <- matrix(readBin(bytes, "integer", length(bytes) / 2, size = 2, signed = FALSE, endian = "big"), nrow = 4)
  top <- digits[1, ] - 65536 * (digits[1, ] >= 32768)
  high <- 65536 * top + digits[2, ]
  low <- 65536 * digits[3, ] + digits[4, ]
  list(high = replace(high, high == -2^31 & low == 0, NA), low = low) # The least value stands for NA.
}

integer64_ranks <- function(column) {
  digits <- integer64_digits(column)
  rows <- order(digits$high, digits$low, na.last = NA, method = "radix")
  ranks <- rep(NA_real_, length(digits$high))
  ranks[rows] <- cumsum(c(TRUE, diff(digits$high[rows]) != 0 | diff(digits$low[rows]) != 0))
  ranks
}

# Doubles for an argument whose size matters, not just its order.
as_numbers <- function(values, name) {
  if (inherits(values, "integer64")) {
    digits <- integer64_digits(values)
    return(2^32 * digits$high + digits$low)
  }
  if (!is.numeric(values) && !is.logical(values)) {
    refuse(name, " must be numeric, not ", kind_of(values), ".")
  }
  bare_doubles(values)
}

kind_of <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.object(x) && !identical(class(x), "AsIs")) {
    paste("an object of class", class(x)[1])
  } else if (is.list(x)) {
    "a list"
  } else if (is.atomic(x)) {
    paste(if (is.array(x)) "an array" else "a vector", "of type", typeof(x))
  } else {
    paste("an object of type", typeof(x))
  }
}
