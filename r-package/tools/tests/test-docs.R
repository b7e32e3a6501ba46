test_that("the manual's R examples print what its pages show", {
  expect_match(run("python3", c("docs/tools/examples.py", "--languages", "r"), root), " 0 faults")
})

# R CMD check runs them.
test_that("every exported function is called in the examples of its help page", {
  called <- lapply(tools::Rd_db("jointdep"), function(page) {
    tagged <- function(tag) unlist(Filter(function(part) identical(attr(part, "Rd_tag"), tag), page))
    intersect(tagged("\\alias"), all.names(parse(text = paste(tagged("\\examples"), collapse = ""))))
  })
  expect_identical(setdiff(getNamespaceExports("jointdep"), unlist(called)), character())
})
