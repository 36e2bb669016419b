#!/usr/bin/env bash
# run.sh [MIRROR]: installs from the tarball and from a clone, deletes the source, and uses what was installed.
# It writes only in a scratch folder, whose name has a blank so that every path does.
set -euo pipefail
trap 'echo "$0:$LINENO: this failed: $BASH_COMMAND" >&2' ERR
set -o errtrace
mirror=${1:-}
project=$PWD
scratch=$(realpath "$(mktemp -d -t 'synsem install.XXXXXX')")
trap 'rm -rf "$scratch"' EXIT
unset SYNSEM_MODEL SYNSEM_HOME MAKEFLAGS MFLAGS MAKELEVEL BUILD DESTDIR MIRROR {BIN,LIB,INCLUDE,DATA}DIR PREFIX
export XDG_DATA_HOME=$scratch/user LC_ALL=C.UTF-8
version=$(sed -n 's/^VERSION := //p' Makefile)
release=synsem-$version
sentence="The horse raced past the barn fell."

# shellcheck source=tests/install/checks.sh
. tests/install/checks.sh

# make_in FOLDER ARGUMENT...: unoptimised, since compiling would otherwise take most of the time.
make_in() {
    make -s -j"$(nproc)" CFLAGS=-O0 -C "$@" >/dev/null
}

unpack() {
    mkdir "$1"
    tar -xzf "$scratch/dist/$release.tar.gz" -C "$1" --strip-components=1
}

mkdir "$scratch/elsewhere"
cd "$scratch/elsewhere"

echo "install: the tarball"
(cd "$project" && tools/packaging/dist.sh "$release" "$scratch/dist" >/dev/null)
unpack "$scratch/unpacked"
make_in "$scratch/unpacked" dist
cmp "$scratch/dist/$release.tar.gz" "$scratch/unpacked/build/$release.tar.gz"
contains "$(cat "$project/CITATION.cff")" "version: $version"
make_in "$scratch/unpacked"

echo "install: a source tree that has moved"
source="$scratch/it's moved"
mv "$scratch/unpacked" "$source"
check_command "$source/build/synsem"

echo "install: the Debian package"
echo "not to be handed on" >"$source/datasets/mcrae1998/items.original.csv"
make_in "$source" deb
check_deb "$source"/build/synsem_"$version"_*.deb

echo "install: from the tarball, after a build for another PREFIX"
prefix="$scratch/from tarball"
make_in "$source" install PREFIX="$prefix"
rm -rf "$source"
check_command "$prefix/bin/synsem"
check_eval "$prefix/bin/synsem"
check_calibrate "$prefix/bin/synsem"
check_library "$prefix"
check_man_page "$prefix"
check_completion "$prefix"
if [ -n "$mirror" ]; then
    check_data "$prefix/bin/synsem"
else
    echo "install: skipped 'synsem data', which needs MIRROR=DIR"
fi

echo "install: uninstall"
unpack "$source"
make_in "$source" uninstall PREFIX="$prefix" DESTDIR="$scratch/another root"
test -x "$prefix/bin/synsem"
make_in "$source" uninstall PREFIX="$prefix"
equal "$(cd "$prefix" && find . ! -type d -o -name '*synsem*')" ""

echo "install: from a clone"
origin=$project
if [ ! -e "$project/.git" ]; then
    origin=$source
    git -C "$origin" init -q
    git -C "$origin" add .
    git -C "$origin" -c user.name=test -c user.email= commit -q -m "The source"
fi
git -c advice.detachedHead=false clone -q --depth 1 "file://$origin" "$scratch/clone"
prefix="$scratch/from clone"
make_in "$scratch/clone" install PREFIX="$prefix"
rm -rf "$scratch/clone" "$source"
check_command "$prefix/bin/synsem"
check_eval "$prefix/bin/synsem"
echo "install: passed"
