# The area by its definition: the mean of 1 - K0(share of rows at or below a row in every column).
plain_area <- function(x) {
  x <- as.matrix(x)
  shares <- apply(x, 1, function(row) mean(colSums(t(x) <= row) == ncol(x)))
  mean(pgamma(-log(shares), ncol(x)))
}

areas_of <- function(...) {
  auk_index(..., calibrate = FALSE)$areas
}

expect_refusal <- function(call, text) {
  testthat::expect_error(call, text, class = "jointdep_input_error")
}
