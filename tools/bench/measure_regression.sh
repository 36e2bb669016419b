#!/usr/bin/env bash
# Times `synsem eval` on made-up word times, with the regression, its intervals, the report and trials.csv.
# Usage: tools/bench/measure_regression.sh BUILD
set -euo pipefail
export LC_ALL=C
synsem=$1/synsem
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/text"
printf '[study]\nmethod = self-paced\n[design]\nkind = text\n' >"$work/text/study.ini"
awk -F, 'BEGIN { print "item,text" } NR > 1 { $1 = $2 = ""; gsub(/"/, ""); print NR "," $0 }' \
    datasets/mcrae1998/items.csv >"$work/text/items.csv"

for trials in 250000 1000000; do
    awk -F, -v trials="$trials" 'NR > 1 { words[$1] = split($2, unused, " "); items[++count] = $1 } END {
        srand(1)
        print "participant,item,position,ms"
        for (participant = 1; written < trials; participant++)
            for (i = 1; i <= count; i++)
                for (word = 1; word <= words[items[i]] && written++ < trials; word++)
                    printf "%d,%s,%d,%d\n", participant, items[i], word, 200 + participant % 100 + rand() * 300
    }' "$work/text/items.csv" >"$work/text/word_times.csv"
    for theories in surprisal all; do
        /usr/bin/time -f '%U %S %M' -o "$work/usage" "$synsem" eval "$work/text" --theory "$theories" \
            --out "$work/results" >/dev/null 2>"$work/errors" || { cat "$work/errors" >&2; exit 1; }
        awk -v label="Regression on $trials trials, --theory $theories" '{
            printf "%s: %.1f s of CPU time, %.0f MiB (target for a million: 10 s, 400 MiB)\n", label, $1 + $2, $3 / 1024
        }' "$work/usage"
    done
done
