#!/usr/bin/env bash
# measure_reader.sh BUILD: the speed of `reader` as a share of `synsem-plus`'s, on the built-in stimuli, one thread.
set -euo pipefail
sentences=$1/reader-sentences.txt
for _ in 1 2; do tail -q -n +2 datasets/*/items.csv; done | cut -d, -f3- | tr -d '"' | tr , ' ' >"$sentences"
TIMEFORMAT=%U
seconds() { { time "$1/synsem" parse --theory "$2" --jobs 1 --format csv "$sentences" >/dev/null 2>&1; } 2>&1; }
awk -v plus="$(seconds "$1" synsem-plus)" -v reader="$(seconds "$1" reader)" \
    'BEGIN { printf "reader runs at %.2f of the speed of synsem-plus.\n", plus / reader }'
