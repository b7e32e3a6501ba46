# The one way into Java: org.jointdep.internal.facade.Call.

call_class <- "org/jointdep/internal/facade/Call"
call_status <- c(running = -1L, ok = 0L, bad_input = 1L)

# From this many values on, a copy in Java's heap is large enough to check for room first, and to free promptly.
many_values <- 1e5

# Calls a function of the core and returns its reply as a nested list. `options` are as the user gave them, and NULL
# leaves one to the core's default. `arrays` hold doubles; a list of them is joined end to end.
call_core <- function(name, options = list(), arrays = list()) {
  options <- options[!vapply(options, is.null, NA)]
  options <- Map(option_values, options, names(options))
  force(arrays)
  ensure_jvm()
  call <- rJava::.jnew(call_class, name)
  for (key in names(options)) {
    set_argument(call, key, options[[key]])
  }
  for (key in names(arrays)) {
    set_array(call, key, arrays[[key]])
  }
  status <- run_call(call, collect = any(vapply(arrays, function(a) is.list(a) && size_of(a) >= many_values, NA)))
  if (status != call_status[["ok"]]) {
    signal <- if (status == call_status[["bad_input"]]) refuse else fail
    signal(rJava::.jcall(call, "S", "message"))
  }
  read_reply(call)
}

option_values <- function(value, name) {
  if (is.character(value) || is.factor(value)) {
    value <- enc2utf8(as.character(value))
    replace(value, is.na(value), "NA")
  } else {
    as_numbers(value, name)
  }
}

set_argument <- function(call, name, values) {
  method <- if (is.character(values)) "setStrings" else "setNumbers"
  rJava::.jcall(call, "V", method, name, java_array(values))
}

# rJava passes one value as a scalar. Longer vectors go as they are, since the reference that .jarray() returns would
# keep the copy alive until R next collects garbage.
java_array <- function(values) {
  if (length(values) < 2) rJava::.jarray(as.vector(values)) else values
}

size_of <- function(values) {
  if (is.list(values)) sum(as.double(lengths(values))) else length(values)
}

set_array <- function(call, name, values) {
  size <- size_of(values)
  if (size >= many_values) {
    require_room(size, spare = if (is.list(values)) length(values[[1]]) else 0)
  }
  if (!is.list(values)) {
    return(set_argument(call, name, values))
  }
  # Joining the columns in Java saves a copy of the whole table in R.
  type <- "Ljava/nio/DoubleBuffer;"
  buffer <- rJava::.jcall("java/nio/DoubleBuffer", type, "allocate", as.integer(size))
  for (column in values) {
    rJava::.jcall(buffer, type, "put", java_array(column))
  }
  rJava::.jcall(call, "V", "setNumbers", name, rJava::.jcall(buffer, "[D", "array", evalArray = FALSE))
}

# rJava prints a Java trace if the heap cannot hold an array.
require_room <- function(size, spare) {
  if (size > .Machine$integer.max - 8) {
    refuse("The data have ", counted(size, "value"), ", more than a Java array holds. Use fewer rows or columns.")
  }
  fits <- function() rJava::.jcall("org/jointdep/internal/run/Memory", "Z", "fits", 8 * (size + spare))
  if (!fits()) {
    gc(verbose = FALSE)
    if (!fits()) {
      refuse(rJava::.jcall(call_class, "S", "exhaustedMessage"))
    }
  }
}

# R cannot be interrupted inside Java, so the call runs on a thread of its own while R waits in short spells.
run_call <- function(call, collect) {
  bar <- progress_bar()
  status <- call_status[["running"]]
  on.exit({
    if (status == call_status[["running"]]) {
      rJava::.jcall(call, "V", "cancel")
      rJava::.jcall(call, "I", "await", 800L)
    }
    bar$clear()
  })
  rJava::.jcall(call, "V", "start")
  if (collect) {
    gc(verbose = FALSE, full = FALSE) # Drops R's references to the joined columns, whose size R does not see.
  }
  repeat {
    status <- rJava::.jcall(call, "I", "await", 50L)
    if (status != call_status[["running"]]) {
      return(status)
    }
    bar$draw(rJava::.jcall(call, "S", "stage"), rJava::.jcall(call, "D", "fraction"))
    Sys.sleep(0) # Makes R look for an interrupt now.
  }
}

read_reply <- function(call) {
  names <- rJava::.jcall(call, "[S", "names")
  types <- sub("[]", "", rJava::.jcall(call, "[S", "types"), fixed = TRUE)
  paths <- strsplit(names, ".", fixed = TRUE)
  reply <- list()
  for (k in seq_along(names)) {
    reply <- nest(reply, paths[[k]], read_field(call, names[k], types[k]))
  }
  reply
}

read_field <- function(call, name, type) {
  if (type == "string") {
    return(rJava::.jcall(call, "[S", "strings", name))
  }
  values <- rJava::.jcall(call, "[D", "numbers", name)
  switch(type,
    boolean = values == 1,
    # A seed may be beyond R's integers.
    integer = if (all(abs(values) <= .Machine$integer.max)) as.integer(values) else values,
    number = replace(values, is.nan(values), NA)
  )
}

nest <- function(tree, path, value) {
  tree[[path[1]]] <- if (length(path) == 1) value else nest(as.list(tree[[path[1]]]), path[-1], value)
  tree
}

# A seed that is left out stays the core's fixed one.
seed_option <- function(seed) {
  if (missing(seed)) NULL else if (is.null(seed)) sample.int(.Machine$integer.max, 1) else seed
}
