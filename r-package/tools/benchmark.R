# Times a 1,000,000 x 2 index without calibration from R, and the same work inside the same Java, in turns.
# Run it on an idle machine, with the package installed: Rscript r-package/tools/benchmark.R

set.seed(1)
x <- matrix(rnorm(2e6), ncol = 2)
x[, 2] <- x[, 1] + x[, 2]
frame <- as.data.frame(x)

milliseconds <- function(work) {
  started <- Sys.time()
  force(work)
  1000 * as.double(Sys.time() - started, units = "secs")
}

invisible(jointdep::null_sigma(2))
data <- rJava::.jcall("org/jointdep/Data", "Lorg/jointdep/Data;", "ofColumnMajor", x, nrow(x), ncol(x))
options <- rJava::J("org.jointdep.Options")$defaults()$withCalibrate(FALSE)

in_java <- function() {
  rJava::.jcall("org/jointdep/JointDep", "Lorg/jointdep/IndexResult;", "aukIndex", data, options)
}

round_of_times <- function() {
  c(
    Java = milliseconds(in_java()),
    matrix = milliseconds(jointdep::auk_index(x, calibrate = FALSE)),
    frame = milliseconds(jointdep::auk_index(frame, calibrate = FALSE))
  )
}

warm_up <- 1:20
medians <- apply(replicate(80, round_of_times())[, -warm_up], 1, median)
print(round(cbind(median_ms = medians, ratio = medians / medians[["Java"]]), 2))
