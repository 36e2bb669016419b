#!/usr/bin/env bash
# packages.sh BUILD VENV: installs the packages of the last commit as users do, deletes the source, and uses them.
set -euo pipefail
trap 'echo "$0:$LINENO: this failed: $BASH_COMMAND" >&2' ERR
build=$(realpath "$1") tools=$(realpath "$2")/bin
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset SYNSEM_MODEL SYNSEM_HOME MAKEFLAGS MFLAGS MAKELEVEL BUILD
# Unoptimised, since compiling would otherwise take most of the time.
export LC_ALL=C.UTF-8 CFLAGS=-O0
sentence="The horse raced past the barn fell."
expected=$("$build/synsem" parse -s "$sentence" -t surprisal --format csv | awk -F, 'END { printf "%.6f", $5 }')

git clone -q . "$scratch/project"
cd "$scratch"
"$tools/python" -m venv venv

check_python() {
    local cost
    cost=$(venv/bin/python -c "import synsem; print(f'{synsem.parse(input(), \"surprisal\").cost.iloc[-1]:.6f}')" <<<"$sentence")
    [ "$cost" = "$expected" ]
    venv/bin/python -c 'import synsem; assert "spearman" in set(synsem.evaluate("mcrae1998", "race", quiet=True).metric)'
}

echo "packages: Python, from a git URL"
# Debian 12's pip wants a host in the URL.
venv/bin/pip install -q "synsem @ git+file://localhost$scratch/project#subdirectory=bindings/python"
check_python
{ venv/bin/synsem eval mcrae1998 --lm gpt2 2>&1 || true; } | grep -q 'need the extra \[lm\]'

echo "packages: R, from a git URL, with the command of the Python package"
mkdir library
export R_LIBS=$scratch/library
Rscript -e 'remotes::install_git(commandArgs(TRUE), subdir = "bindings/r", dependencies = FALSE, quiet = TRUE)' \
    "file://$scratch/project"
"$tools/python" -m build --sdist --no-isolation --outdir . project/bindings/python >/dev/null
rm -rf project
cost=$(PATH=$scratch/venv/bin:$PATH Rscript -e \
    'cat(sprintf("%.6f", synsem::synsem_parse(commandArgs(TRUE), "surprisal")[7, "cost"]))' "$sentence")
[ "$cost" = "$expected" ]

echo "packages: Python, from its source archive"
venv/bin/pip uninstall -q -y synsem
venv/bin/pip install -q --no-cache-dir synsem-*.tar.gz
check_python
echo "packages: passed"
