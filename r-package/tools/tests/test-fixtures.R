# See fixtures/README.md.

cases <- read.delim(file.path(root, "fixtures", "cases.tsv"), colClasses = "character", check.names = FALSE)
answers_file <- file.path(root, "java-core", "target", "fixtures.tsv")
if (!file.exists(answers_file)) {
  stop("Java's answers are missing. Run: mvn -q -pl java-core test -Dtest=FixturesTest")
}
# strsplit() drops a last cell that is empty.
answers <- strsplit(paste0(readLines(answers_file, encoding = "UTF-8"), "\t"), "\t")

case_options <- function(text) {
  pairs <- strsplit(strsplit(text, " ")[[1]], "=")
  values <- lapply(pairs, function(pair) type.convert(strsplit(pair[2], ",")[[1]], as.is = TRUE))
  setNames(values, vapply(pairs, `[`, "", 1))
}

call_package <- function(name, table, options) {
  on_table <- c(
    auk = "auk", index = "auk_index", test = "auk_test", subsets = "auk_subsets", curves = "kendall_curves",
    analyze = "auk_analyze", dependence = "dependence_test", map = "dependence_map"
  )
  call <- function(name, ...) do.call(getExportedValue("jointdep", name), c(list(...), options))
  switch(name,
    standardize = list(values = call(name), polynomial = jointdep::phi_polynomial(options$d, options$phi)),
    normal_index = list(values = call(name)),
    null_sigma = list(sigma = call(name)),
    null_quantiles = call(name),
    monotone_fit = {
      options[c("x", "y")] <- table[c(options$x, options$y)]
      call(name)
    },
    call(on_table[[name]], table)
  )
}

# Finds the items of one of the facade's fields in what the user gets.
field_of <- function(value, path) {
  if (length(path) == 0) {
    return(if (is.matrix(value)) as.vector(t(na.omit(value))) else unlist(value))
  }
  switch(paste(class(value)[1], path[1]),
    "jointdep_analysis subsets" = field_of(value$subsets$subsets, path[-1]),
    "jointdep_dependence method" = value$p_method,
    "jointdep_curves curves" = unlist(lapply(value$curves, `[[`, path[2])),
    field_of(value[[path[1]]], path[-1])
  )
}

java_value <- function(type, cells) {
  if (startsWith(type, "string")) {
    return(replace(cells, cells == "", NA))
  }
  numbers <- as.numeric(cells)
  if (startsWith(type, "boolean")) numbers == 1 else replace(numbers, is.nan(numbers), NA)
}

expect_fields <- function(result, fields) {
  for (field in fields) {
    value <- unname(field_of(result, strsplit(field[2], ".", fixed = TRUE)[[1]]))
    expected <- java_value(field[3], field[-(1:3)])
    value <- if (is.null(value)) expected[0] else if (is.integer(value)) as.double(value) else value
    testthat::expect_identical(value, expected, label = field[2])
  }
}

for (case in split(cases, seq_len(nrow(cases)))) {
  test_that(paste("the case", case$case, "has Java's digits and leaves its input alone"), {
    read <- function() if (nzchar(case$data)) read.csv(file.path(root, case$data))
    fields <- Filter(function(answer) answer[1] == case$case, answers)
    expect_gt(length(fields), 0)
    # A frame and a matrix reach Java by different ways.
    whole_table <- nzchar(case$data) && case$`function` != "monotone_fit"
    for (form in c(identity, if (whole_table) as.matrix)) {
      table <- form(read())
      result <- suppressMessages(suppressWarnings(call_package(case$`function`, table, case_options(case$options))))
      expect_identical(table, form(read()))
      expect_fields(result, fields)
    }
  })
}
