#!/usr/bin/env bash
# The time and memory of `make reproduce` after the build, without the downloads and, if they are there, with them.
set -euo pipefail
synsem=$1/synsem
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# measure LABEL HOME
measure() {
    SYNSEM_HOME=$2 /usr/bin/time -f '%e %U %S %M' -o "$work/time" "$synsem" reproduce --out "$work/$1" >/dev/null 2>"$work/errors" ||
        { cat "$work/errors" >&2; exit 1; }
    awk -v label="$1" '{ printf "Reproduce, %s: %.1f s (%.1f s of CPU), %.0f MiB\n", label, $1, $2 + $3, $4 / 1024 }' "$work/time"
}

mkdir "$work/home"
ln -s "$PWD"/{datasets,expected,grammars} "$work/home"
measure offline "$work/home"
[ ! -d data ] || measure "with downloads" .
