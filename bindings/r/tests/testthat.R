library(testthat)
library(synsem)

test_check("synsem")
