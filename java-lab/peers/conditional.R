# Usage: conditional.R strata|given FILE N SAMPLES
# FILE holds each sample's three columns of N doubles. Prints "p VALUE" for each sample: coin's
# stratified Spearman test, or the t test of the partial Spearman correlation.
args <- commandArgs(trailingOnly = TRUE)
n <- as.integer(args[3])
samples <- as.integer(args[4])
values <- array(readBin(args[2], "double", 3 * n * samples, endian = "big"), c(n, 3, samples))

stratified <- function(x, y, z) {
  rows <- data.frame(x = x, y = y, stratum = factor(z))
  coin::pvalue(coin::spearman_test(y ~ x | stratum, data = rows))
}

partial <- function(x, y, z) {
  left <- lm.fit(cbind(1, rank(z)), cbind(rank(x), rank(y)))$residuals
  r <- cor(left[, 1], left[, 2])
  2 * pt(-abs(r) * sqrt((n - 3) / (1 - r^2)), n - 3)
}

test <- if (args[1] == "strata") stratified else partial
for (k in seq_len(samples)) {
  cat("p", test(values[, 1, k], values[, 2, k], values[, 3, k]), "\n")
}
