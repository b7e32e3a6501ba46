# A column as the core takes it: its declared `kind`, its `values`, and its `labels` if it has any. The core judges
# whether it has an order. For a column that cannot cross, this gives the reason as text.
as_column <- function(column) {
  if (is.data.frame(column) || prod(dim(column)[-1]) != 1) {
    return("holds several columns")
  }
  if (is.factor(column)) {
    text <- coded(without_declared_gaps(as.character(column), column), levels(column))
    return(c(kind = if (is.ordered(column)) "ordered" else "unordered", text))
  }
  labelled <- labelled_column(column)
  if (!is.null(labelled)) {
    return(labelled)
  }
  if (is.character(column) && !has_own_order(column)) {
    return(c(kind = "text", coded(without_declared_gaps(as.character(unclass(column)), column))))
  }
  unlabelled_column(column)
}

# haven's value labels in the order of their codes, as in a file. Labels for only some numbers just anchor a scale.
labelled_column <- function(column) {
  labels <- attr(column, "labels", exact = TRUE)
  if (!inherits(column, "haven_labelled") || is.null(names(labels))) {
    return(NULL)
  }
  values <- without_declared_gaps(as.vector(unclass(column)), column)
  codes <- sort(unique(values))
  shown <- names(labels)[match(codes, labels)]
  if (is.numeric(codes) && anyNA(shown)) {
    return(NULL)
  }
  # The core takes what follows this mark for the label's code, by which `na` and `levels` may go.
  text <- sprintf("%s\037\036%s", as_utf8(replace(shown, is.na(shown), "")), as_utf8(as.character(codes)))
  list(kind = if (is.numeric(codes)) "ordered" else "text", values = match(values, codes) - 1, labels = text)
}

unlabelled_column <- function(column) {
  values <- sort_keys(column)
  if (is.null(values)) {
    return(paste0("is ", kind_of(column), ", whose values have no order"))
  }
  if (inherits(column, c("Date", "POSIXt"))) {
    return(list(kind = "times", values = if (inherits(column, "Date")) 86400 * values else values))
  }
  list(kind = if (is.logical(column)) "booleans" else "numbers", values = values)
}

# Each text's position among the labels, from 0.
coded <- function(text, labels = unique(text)) {
  labels <- unique(as_utf8(labels[!is.na(labels)]))
  list(values = match(as_utf8(text), labels) - 1, labels = labels)
}

# readr marks bytes as UTF-8 without decoding them. Java would turn every invalid one into the same character.
as_utf8 <- function(text) {
  text <- enc2utf8(text)
  invalid <- which(!validUTF8(text))
  replace(text, invalid, iconv(text[invalid], "UTF-8", "UTF-8", sub = "byte"))
}

# Doubles in the order of a column's values, or NULL if they have none. A class need not store its values in that order.
sort_keys <- function(column) {
  if (inherits(column, "integer64")) {
    return(integer64_keys(column))
  }
  own <- has_own_order(column) || inherits(column, c("POSIXlt", "vctrs_rcrd"))
  if (own) {
    keys <- tryCatch(as.double(unclass(xtfrm(column))), error = function(e) NULL)
  } else {
    keys <- if (typeof(column) %in% c("double", "integer", "logical")) as.double(unclass(column))
  }
  if (!is.null(keys) && length(keys) == length(column)) without_declared_gaps(keys, column)
}

has_own_order <- function(column) {
  if (isS4(column)) {
    # A column read from a file may come before the package that has its methods.
    requireNamespace(c(attr(class(column), "package"), "base")[1], quietly = TRUE)
    return(TRUE)
  }
  classes <- setdiff(oldClass(column), c("AsIs", "vctrs_vctr"))
  any(vapply(classes, function(class) !is.null(utils::getS3method("xtfrm", class, optional = TRUE)), NA))
}

# A class may declare codes of its own to be missing. Those of SPSS are attributes, which count even without haven.
without_declared_gaps <- function(values, column) {
  if (is.null(attributes(column))) {
    return(values)
  }
  absent <- is.na(column)
  if (!is.null(attr(column, "na_values"))) {
    absent <- absent | values %in% attr(column, "na_values")
  }
  range <- attr(column, "na_range")
  if (!is.null(range)) {
    absent <- absent | (values >= range[1] & values <= range[2])
  }
  replace(values, which(absent), NA)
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

# Values that rounding to doubles would tie move apart, outwards. Those below 2^53 stay, so that `na` still finds them.
integer64_keys <- function(column) {
  digits <- integer64_digits(column)
  keys <- 2^32 * digits$high + digits$low
  for (side in c(-1, 1)) {
    rows <- which(side * keys >= 2^53)
    rows <- rows[order(side * digits$high[rows], side * digits$low[rows], method = "radix")]
    steps <- cumsum(c(0, diff(digits$high[rows]) != 0 | diff(digits$low[rows]) != 0))
    keys[rows] <- keys[rows] + side * steps * 2^-51 * max(0, abs(keys[rows]))
  }
  keys
}

# Doubles for an argument whose size matters, not just its order.
as_numbers <- function(values, name) {
  if (inherits(values, "integer64")) {
    digits <- integer64_digits(values)
    return(2^32 * digits$high + digits$low)
  }
  own <- has_own_order(values)
  if (!is.numeric(values) && !is.logical(values)) {
    refuse(name, " must be numeric, not ", kind_of(values), ".")
  }
  without_declared_gaps(as.double(if (own || !inherits(values, "vctrs_vctr")) values else unclass(values)), values)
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
