#!/bin/sh
# Installs the Debian packages that are missing: those named as arguments, or what building and testing need.
# With --print, or without apt, it only says what to install.
set -eu
debian="gcc make libc6-dev pkg-config libglib2.0-dev libgsl-dev libcsv-dev libexpat1-dev libjansson-dev libzstd-dev \
zlib1g-dev libarchive-dev libcmark-gfm-dev libcmark-gfm-extensions-dev libcmocka-dev gnuplot-nox curl ca-certificates"
homebrew="make coreutils pkgconf glib gsl libcsv expat jansson zstd zlib libarchive cmark-gfm cmocka gnuplot"

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

print_for_macos() {
    # The Makefile needs GNU's make and realpath, and Homebrew keeps three of the libraries off the search path.
    cat <<END
brew install $homebrew
brew=\$(brew --prefix)
export PATH="\$brew/opt/make/libexec/gnubin:\$brew/opt/coreutils/libexec/gnubin:\$PATH"
export PKG_CONFIG_PATH="\$brew/opt/libarchive/lib/pkgconfig:\$brew/opt/expat/lib/pkgconfig:\$brew/opt/zlib/lib/pkgconfig"
export CPATH="\$brew/include" LIBRARY_PATH="\$brew/lib"
END
}

print_packages() {
    if [ $# -eq 0 ] && [ "$(uname -s)" = Darwin ]; then
        print_for_macos
    elif has_apt; then
        echo "sudo apt-get install ${*:-$debian}"
    else
        echo "This system's equivalents of these Debian packages: ${*:-$debian}"
    fi
}

if [ "${1:-}" = --print ]; then
    shift
    print_packages "$@"
    exit
fi
if [ "$(uname -s)" = Darwin ] || ! has_apt; then
    echo "This is not a Debian system. Install what follows, then go on without 'setup':" >&2
    print_packages "$@" >&2
    exit 1
fi

missing=
for package in ${*:-$debian}; do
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
# Targets that run in parallel take turns, since apt refuses to wait for its list of packages.
exec 9<"$0"
flock 9
$sudo apt-get update -qq
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing 9<&-
