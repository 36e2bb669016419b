#!/usr/bin/env bash
# dist.sh NAME BUILD: writes BUILD/NAME.tar.gz, with the files that git tracks or, without git, those it would not ignore.
set -euo pipefail
name=$1 build=$2
tarball=$build/$name.tar.gz

list_files() {
    if [ -e .git ]; then
        git ls-files -z
    else
        find . \( -samefile "$build" -o -path ./build -o -path ./data \) -prune \
            -o -type f ! -name items.original.csv -printf '%P\0'
    fi
}

time=$(tools/packaging/release-time.sh)
mkdir -p "$build"
trap 'rm -f "$tarball.new"' EXIT
list_files | LC_ALL=C sort -z |
    tar --create --null --files-from=- --transform="s|^|$name/|" --format=gnu --mtime="@$time" \
        --owner=0 --group=0 --numeric-owner --mode=u+w,go=u,go-w | gzip -n >"$tarball.new"
mv "$tarball.new" "$tarball"
echo "Wrote $tarball."
