saved_lines <- function(result, extension, ...) {
  readLines(save_result(result, withr::local_tempfile(fileext = extension), ...), encoding = "UTF-8", warn = FALSE)
}

test_that("a map saves its pairs, under labels and relative to R's own folder", {
  withr::local_dir(withr::local_tempdir())
  flowers <- iris
  attr(flowers$Petal.Width, "label") <- "Width of the petal"
  map <- unserialize(serialize(dependence_map(flowers), NULL))
  save_result(map, "pairs.csv", labels = c(Species = "Kind"))
  pairs <- utils::read.csv("pairs.csv")
  expect_equal(pairs$strength, map$pairs$strength, tolerance = 1e-15)
  expect_match(pairs$label_2[pairs$column_2 == "Species"], "^Kind$")
  expect_match(saved_lines(map, ".tex"), "^Width of the petal & Species & ", all = FALSE)
  expect_match(saved_lines(map, ".svg", figure = "network"), 'data-column="Species"', all = FALSE)
})

test_that("the installed jar writes the binary formats", {
  map <- dependence_map(trees)
  starts <- c(.pdf = "%PDF", .png = "PNG", .docx = "PK", .xlsx = "PK")
  for (extension in names(starts)) {
    file <- save_result(map, withr::local_tempfile(fileext = extension))
    expect_length(grepRaw(starts[[extension]], readBin(file, "raw", 4), fixed = TRUE), 1)
  }
})

test_that("JSON has the command's fields, and lists of one item stay lists", {
  json <- saved_lines(dependence_test(trees, y = "Volume"), ".json")
  expect_true(all(c('  "y": [ "Volume" ],', '  "method": "permutations",') %in% json))
  expect_false(any(grepl("p[.]value|\"_", json)))
})

test_that("what cannot be saved is refused, and an old file stays", {
  map <- dependence_map(trees)
  old <- withr::local_tempfile(fileext = ".svg", lines = "old")
  expect_error(save_result(map, old, "pie"), "not 'pie'", class = "jointdep_error")
  expect_error(save_result(auk(trees), old), "no figure")
  expect_identical(readLines(old), "old")
  expect_error(save_result(map, tempfile(fileext = ".doc")), "must end in")
  expect_error(save_result(map, file.path(tempfile(), "t.md")), "No such directory")
  expect_error(save_result(map, old, labels = "Girth"), "named by column")
})
