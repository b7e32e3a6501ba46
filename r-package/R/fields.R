# A result's fields cross the facade as flat arrays, in the form that its package-info.java gives. An object is a named
# list here, a table a data frame, a list of lists an unnamed list, and a table's interval a matrix.

read_fields <- function(call) {
  paths <- rJava::.jcall(call, "[S", "names")
  types <- rJava::.jcall(call, "[S", "types")
  numbers <- function(place) rJava::.jcall(call, "[D", "numbers", place)
  at <- 0
  read_members <- function(prefix, count) {
    members <- list()
    keys <- character()
    while (length(keys) < count && at < length(paths)) {
      at <<- at + 1
      key <- substring(paths[at], nchar(prefix) + 1)
      keys <- c(keys, key)
      members[length(keys)] <- list(read_field(paths[at], types[at], key, sprintf("#%d", at - 1)))
    }
    stats::setNames(members, keys)
  }
  read_field <- function(path, type, key, place) {
    force(path)
    values <- numbers(place)
    values <- switch(sub("[[].*", "", type),
      object = read_members(paste0(path, "."), values),
      table = as_frame(read_members(paste0(path, "."), values)),
      string = rJava::.jcall(call, "[S", "strings", place)[values + 1],
      boolean = values == 1,
      # A seed may be beyond R's integers.
      integer = if (all(abs(values) <= .Machine$integer.max, na.rm = TRUE)) as.integer(values) else values,
      number = replace(values, is.nan(values), NA)
    )
    if (endsWith(type, "[][]")) inner_lists(values, diff(c(0, numbers(paste0(place, "#ends")))), key) else values
  }
  read_members("", Inf)
}

inner_lists <- function(values, sizes, key) {
  if (endsWith(key, "interval")) {
    ends <- matrix(NA_real_, 2, length(sizes), dimnames = list(c("low", "high"), NULL))
    ends[, sizes > 0] <- values
    return(t(ends))
  }
  # The empty lists, which may be millions, are all one object.
  filled <- which(sizes > 0)
  owner <- structure(rep(seq_along(filled), sizes[filled]), levels = as.character(seq_along(filled)), class = "factor")
  replace(rep(list(values[0]), length(sizes)), filled, split(values, owner))
}

# Unlike data.frame(), this leaves names, lists and matrices as they are.
as_frame <- function(columns) {
  structure(columns, class = "data.frame", row.names = .set_row_names(if (length(columns)) NROW(columns[[1]]) else 0L))
}

write_fields <- function(call, fields) {
  paths <- types <- character()
  write_members <- function(members, prefix) {
    for (k in seq_along(members)) {
      write_field(members[[k]], paste0(prefix, names(members)[k]), is.data.frame(members))
    }
  }
  write_field <- function(value, path, in_table) {
    type <- field_type(value, in_table)
    paths <<- c(paths, path)
    types <<- c(types, type)
    if (type %in% c("object", "table")) {
      set_argument(call, paste0(".", path), as.double(length(value)))
      write_members(value, paste0(path, "."))
    } else if (type != "null") {
      write_items(call, paste0(".", path), value)
    }
  }
  write_members(fields, "")
  set_argument(call, "names", paths)
  set_argument(call, "types", types)
}

field_type <- function(value, in_table) {
  if (is.list(value) && !is.null(names(value))) {
    return(if (is.data.frame(value)) "table" else "object")
  }
  if (typeof(value) %in% c("NULL", "language")) {
    return("null")
  }
  listed <- in_table | length(value) != 1 | inherits(value, "AsIs")
  depth <- if (is.list(value) || is.matrix(value)) 2 else as.integer(listed)
  if (depth == 0 && is.na(value)) "null" else paste0(item_type(value), strrep("[]", depth))
}

item_type <- function(value) {
  item <- as.vector(if (is.list(value)) unlist(value[c(1, which.max(lengths(value)))]) else value[0])
  switch(typeof(item), character = "string", logical = "boolean", integer = "integer", "number")
}

write_items <- function(call, name, value) {
  if (is.matrix(value)) {
    known <- !is.na(value[, 1])
    set_argument(call, paste0(name, "#ends"), cumsum(known * as.double(ncol(value))))
    value <- t(value[known, , drop = FALSE])
  } else if (is.list(value)) {
    set_argument(call, paste0(name, "#ends"), cumsum(as.double(lengths(value))))
    value <- unlist(value, use.names = FALSE)
  }
  if (is.character(value) || is.factor(value)) {
    text <- coded(as.character(value))
    set_argument(call, name, text$values)
    set_argument(call, name, text$labels)
  } else {
    set_argument(call, name, as.double(value))
  }
}
