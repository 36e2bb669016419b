#!/usr/bin/env bash
# r.sh VERSION BUILD: builds the R package in BUILD/r, and wants no note from R CMD check or lintr.
set -euo pipefail
version=$1 build=$(realpath "$2") package=$PWD/bindings/r
export PATH=$build:$PATH LC_ALL=C.UTF-8

grep -qx "Version: $version" "$package/DESCRIPTION" || { echo "Set Version: $version in $package/DESCRIPTION." >&2 && exit 1; }
rm -rf "$build/r"
mkdir -p "$build/r"
cd "$build/r"
R CMD build "$package" >build.log 2>&1 || { cat build.log >&2 && exit 1; }

# The check would otherwise fetch CRAN's index, to look for circular dependencies.
mkdir -p repository/src/contrib
touch repository/src/contrib/PACKAGES
echo 'options(repos = c(CRAN = paste0("file://", Sys.getenv("EMPTY_REPOSITORY"))))' >profile.R
EMPTY_REPOSITORY=$PWD/repository R_PROFILE_USER=$PWD/profile.R R CMD check --no-manual "synsem_$version.tar.gz" >check.log 2>&1 || true
grep -x 'Status: OK' check.log || { cat check.log >&2 && exit 1; }
# Without the command the tests and the vignette would be skipped, and still pass.
grep -m 1 'FAIL 0 | WARN 0 | SKIP 0' synsem.Rcheck/tests/testthat.Rout
grep -q Chisq synsem.Rcheck/synsem/doc/trials-to-lmer.html

R_LIBS=$PWD/synsem.Rcheck Rscript -e 'lints <- lintr::lint_package(commandArgs(TRUE)); print(lints)' \
    -e 'quit(status = length(lints) > 0)' "$package"
echo "lintr: no findings"
