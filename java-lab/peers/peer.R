# Times one R job. java-lab/README.md describes the arguments and the output.
arguments <- commandArgs(trailingOnly = TRUE)
n <- as.integer(arguments[3])
d <- as.integer(arguments[4])
window <- as.numeric(arguments[5])
x <- matrix(readBin(arguments[2], "double", n * d), n, d)

# Runs the job by the rule in Stopwatch.java.
time_runs <- function(package, job) {
  loadNamespace(package)
  release <- packageVersion(package)
  cat(sprintf("version %s %s on R %s\n", package, release, getRversion()))
  runs <- 0
  total <- 0
  while (total < window || (runs < 5 && total < 4 * window)) {
    start <- Sys.time()
    answer <- job()
    seconds <- as.numeric(Sys.time() - start, units = "secs")
    runs <- runs + 1
    total <- total + seconds
    cat(sprintf("seconds %.9g\nanswer %.17g\n", seconds, answer))
  }
}

switch(arguments[1],
  cor.fk = {
    first <- x[, 1]
    second <- x[, 2]
    time_runs("pcaPP", function() pcaPP::cor.fk(first, second))
  },
  energy = time_runs("energy", function() {
    energy::mutualIndep.test(x, R = 999)$p.value
  }),
  auk_index = {
    time_runs("jointdep", function() {
      jointdep::auk_index(x, calibrate = FALSE)$index
    })
    java <- rJava::J("java.lang.System")$getProperty("java.version")
    cat(sprintf("version rJava on Java %s\n", java))
  },
  stop("There is no job named ", arguments[1])
)
