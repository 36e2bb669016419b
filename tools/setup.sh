#!/bin/sh
# Installs the Debian packages that are missing: those named as arguments, or what building and testing need.
set -eu
packages=${*:-gcc make libc6-dev pkg-config libglib2.0-dev libgsl-dev libcsv-dev libexpat1-dev libjansson-dev
libzstd-dev zlib1g-dev libarchive-dev libcmark-gfm-dev libcmark-gfm-extensions-dev libcmocka-dev gnuplot-nox curl ca-certificates}

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. Install its equivalents of these packages, then go on without 'setup':" >&2
    echo $packages >&2
    exit 1
fi

missing=
for package in $packages; do
    # Any of Debian's three gnuplot packages will do, and they conflict.
    [ "$package" = gnuplot-nox ] && command -v gnuplot >/dev/null && continue
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

sudo=
if [ "$(id -u)" -ne 0 ]; then
    command -v sudo >/dev/null || { echo "There is no sudo here. As root, run: apt-get install$missing" >&2 && exit 1; }
    sudo=sudo
fi
echo "Installing:$missing" >&2
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
