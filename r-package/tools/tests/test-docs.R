r_blocks <- function(file) {
  lines <- readLines(file)
  fences <- which(startsWith(trimws(lines), "```"))
  starts <- fences[tolower(trimws(lines[fences])) == "```r"]
  lapply(starts, function(start) lines[seq(start + 1, min(fences[fences > start]) - 1)])
}

# jointdep's own warnings are part of an answer. Any other is an error.
strict <- "options(warn = 2); globalCallingHandlers(jointdep_warning = function(w) invokeRestart('muffleWarning'))"

# A page's blocks share one session, as they do for a reader. It runs in a copy of the repository.
pages <- c("README.md", file.path("docs", dir(file.path(root, "docs"), "[.]md$", recursive = TRUE)))
pages <- Filter(function(page) length(r_blocks(file.path(root, page))) > 0, pages)
for (page in union(c("README.md", "docs/reference/r.md"), pages)) {
  test_that(paste("the R examples of", page, "run"), {
    blocks <- r_blocks(file.path(root, page))
    expect_gt(length(blocks), 0)
    output <- in_new_r(c(strict, "pdf(NULL)", unlist(blocks), "cat('The end')"), workspace("repository"))
    expect_match(output, "The end$")
  })
}
