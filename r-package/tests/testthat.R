library(testthat)
library(jointdep)

test_check("jointdep")
