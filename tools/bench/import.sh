#!/usr/bin/env bash
# Times `synsem import` on a million generated trial rows, with every column left to be guessed.
# Usage: tools/bench/import.sh [SYNSEM]
set -euo pipefail
export LC_ALL=C
synsem=${1:-build/synsem}
[ -x /usr/bin/time ] || "$(dirname "$0")/../setup.sh" time
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# 2,500 participants read 100 items of four regions, in a Latin square of four conditions.
awk 'BEGIN {
    srand(1)
    print "Subject,Order,Item,Construction,Ambiguity,List,Region,Word,RT,Sentence,Length"
    for (subject = 1; subject <= 2500; subject++)
        for (item = 1; item <= 100; item++) {
            cell = (subject + item) % 4
            part[1] = (cell < 2 ? "" : "Before ") "the guest in room " item
            part[2] = (cell < 2 ? "noticed" (cell % 2 ? " that" : "") : "washed" (cell % 2 ? " up" : "")) " the jumper"
            part[3] = "changed shape"
            part[4] = "quite badly."
            for (region = 1; region <= 4; region++)
                printf "%d,%d,%d,%s,%s,list%d,%d,%s,%d,%s,%d\n", subject, item, item, cell < 2 ? "NP/S" : "NP/Z",
                    cell % 2 ? "unambiguous" : "ambiguous", subject % 4, region, part[region], 300 + rand() * 900,
                    part[1] " " part[2] " " part[3] " " part[4], length(part[region])
        }
}' >"$work/trials.csv"

/usr/bin/time -f '%U %S %M' -o "$work/usage" "$synsem" import "$work/trials.csv" --out "$work/dataset" --quiet
rows=$(($(wc -l <"$work/dataset/observed.csv") - 1))
awk -v rows="$rows" '{
    printf "Import of %d trial rows: %.1f s of CPU time (target 5), %.0f MiB (target 200)\n", rows, $1 + $2, $3 / 1024
}' "$work/usage"
