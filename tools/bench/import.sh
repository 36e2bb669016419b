#!/usr/bin/env bash
# Times `synsem import` on generated trials, with every column left to be guessed.
# Usage: tools/bench/import.sh [SYNSEM]
set -euo pipefail
export LC_ALL=C
synsem=${1:-build/synsem}
[ -x /usr/bin/time ] || "$(dirname "$0")/../setup.sh" time
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each participant reads 100 items of four regions, in a Latin square of four conditions.
generate() {
    awk -v format="$1" -v subjects="$(($2 / 400))" 'BEGIN {
        srand(1)
        if (format == "CSV")
            print "Subject,Order,Item,Construction,Ambiguity,List,Region,Word,RT,Sentence,Length"
        count = split("Time results were received,MD5 hash,Controller name,Item number,Element number,Type,Group," \
            "Word number,Word,Reading time,Newline?,Sentence (or sentence MD5)", names, ",")
        for (subject = 1; subject <= subjects; subject++) {
            for (i = 1; format == "Ibex" && i <= count; i++)
                print "# " i ". " names[i] "."
            for (item = 1; item <= 100; item++) {
                cell = (subject + item) % 4
                type = cell < 2 ? "NP/S" : "NP/Z"
                level = cell % 2 ? "unambiguous" : "ambiguous"
                part[1] = (cell < 2 ? "" : "Before ") "the guest in room " item
                part[2] = (cell < 2 ? "noticed" (cell % 2 ? " that" : "") : "washed" (cell % 2 ? " up" : "")) " the jumper"
                part[3] = "changed shape"
                part[4] = "quite badly."
                sentence = part[1] " " part[2] " " part[3] " " part[4]
                for (region = 1; region <= 4; region++) {
                    ms = 300 + rand() * 900
                    if (format == "CSV")
                        printf "%d,%d,%d,%s,%s,list%d,%d,%s,%d,%s,%d\n", subject, item, item, type, level, subject % 4,
                            region, part[region], ms, sentence, length(part[region])
                    else
                        printf "%d,%032x,DashedSentence,%d,0,%s_%s,%d,%d,%s,%d,false,%s\n", 1600000000 + subject, subject,
                            4 * item + cell, type, level, item, region, part[region], ms, sentence
                }
            }
        }
    }' >"$work/trials"
}

# Prints the CPU time in seconds and the memory in MiB.
measure() {
    generate "$1" "$2"
    /usr/bin/time -f '%U %S %M' -o "$work/usage" "$synsem" import "$work/trials" --out "$work/dataset" --force --quiet
    [ "$(wc -l <"$work/dataset/observed.csv")" -eq $(($2 + 1)) ]
    awk '{ printf "%.2f %.0f\n", $1 + $2, $3 / 1024 }' "$work/usage"
}

for format in CSV Ibex; do
    tenth=$(measure $format 100000)
    whole=$(measure $format 1000000)
    echo "$tenth $whole" | awk -v format=$format '{
        printf "Import of a million %s rows: %.1f s of CPU time (target 3), %d MiB (target 100), ", format, $3, $4
        printf "%.1f times as long as a tenth of them (target 10)\n", $3 / $1
    }'
done
