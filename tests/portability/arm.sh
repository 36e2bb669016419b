#!/usr/bin/env bash
# arm.sh BUILD [TEST...]: cross-compiles for 64-bit Arm in BUILD/arm, runs the unit tests (or those named, as
# tests/FOLDER/test_NAME) under qemu-user, and compares one study's results with those of BUILD/synsem.
set -euo pipefail
native=$1/synsem build=$1/arm
shift
root=$(realpath -m "$build/root")
study=mcrae1998
# The parser's own arithmetic is the same on both. The C library's log and exp may differ in the last bit.
tolerance=1e-6
export LC_ALL=C.UTF-8

# Debian's Arm libraries are unpacked in a folder, since installing them would displace this machine's own.
unpack_libraries() {
    local packages state=$root/apt
    packages=$(tools/setup.sh --print | grep -o '[^ ]*-dev\b')
    [ "$packages" != "$(cat "$root/packages.txt" 2>/dev/null)" ] || return 0
    mkdir -p "$state/lists/partial" "$state/archives/partial"
    touch "$state/status"
    local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o "APT::Sandbox::User=$(id -un)"
        -o "Dir::State=$state" -o "Dir::State::status=$state/status" -o "Dir::Cache=$state")
    "${apt[@]}" update
    # shellcheck disable=SC2086
    "${apt[@]}" install --download-only --no-install-recommends -y $packages
    for package in "$state"/archives/{lib,zlib}*.deb; do
        dpkg-deb --extract "$package" "$root"
    done
    # Absolute links would lead out of the folder.
    find "$root" -type l -lname '/*' ! -lname "$root/*" | while IFS= read -r link; do
        ln -sfn "$root$(readlink "$link")" "$link"
    done
    rm -rf "$state"
    echo "$packages" >"$root/packages.txt"
}

cross_compile() {
    local folders=("$root/usr/lib/aarch64-linux-gnu" "$root/lib/aarch64-linux-gnu")
    rm -f "$build/synsem"
    PKG_CONFIG_SYSROOT_DIR=$root PKG_CONFIG_LIBDIR=${folders[0]}/pkgconfig:$root/usr/share/pkgconfig \
        make BUILD="$build" CC="aarch64-linux-gnu-gcc --sysroot=$root" AR=aarch64-linux-gnu-ar CFLAGS=-O2 \
        LDFLAGS="-Wl,-rpath-link,${folders[0]}:${folders[1]}" all "${tests[@]/#/$build/}" >/dev/null
    # The tests run the command by its path, and the kernel knows nothing of Arm.
    mv "$build/synsem" "$build/synsem.arm"
    printf '#!/bin/bash\nexec %q -L %q -0 synsem %q "$@"\n' "$(command -v qemu-aarch64)" "$root" \
        "$(realpath "$build/synsem.arm")" >"$build/synsem"
    chmod +x "$build/synsem"
}

check_vector_code() {
    local code
    code=$(aarch64-linux-gnu-objdump -d "$build/parser/syntax/probabilities/network.o")
    for instruction in fmul fadd fcmgt addv; do
        grep -q "$instruction.*\.4s" <<<"$code" || { echo "arm: the network has no vector $instruction" >&2 && false; }
    done
}

compare_study() {
    rm -rf "$build"/{x86,arm}-results
    "$native" eval $study --out "$build/x86-results" >/dev/null
    "$build/synsem" eval $study --out "$build/arm-results" >/dev/null
    for table in words regions scores; do
        awk -F, -v tolerance=$tolerance -v table=$table -f tests/portability/same_numbers.awk \
            "$build"/{x86,arm}-results/$table.csv
    done
}

tests=("$@")
[ $# -gt 0 ] || mapfile -t tests < <(find tests -name 'test_*.c' | sed 's/\.c$//' | sort)
unpack_libraries
cross_compile
check_vector_code
compare_study
# shellcheck disable=SC2016
failed=$(printf '%s\n' "${tests[@]/#/$build/}" | xargs -P "$(nproc)" -I {} \
    sh -c 'qemu-aarch64 -L "$1" "$2" >"$2.log" 2>&1 || { cat "$2.log" >&2 && echo "$2"; }' sh "$root" {} | wc -l)
echo "arm: $((${#tests[@]} - failed)) passed, $failed failed"
[ "$failed" -eq 0 ]
