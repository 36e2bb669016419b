#!/usr/bin/env bash
# Measures the parser. Times are CPU time, and the best of several runs. Two threads need an idle machine.
# Usage: tools/bench/run.sh BUILD [SPLIT], where SPLIT holds masc.{train,dev,test}.trees, plain or compressed with xz.
# BASELINE=FOLDER, a built checkout of another version, adds the speed against that one.
set -euo pipefail
export LC_ALL=C
build=$1 split=${2:-}
synsem=$build/synsem english=parser/models/english.model
tools/setup.sh time xz-utils
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# measure RUNS COMMAND...: sets `seconds` of CPU time, `elapsed` seconds and `mebibytes`.
measure() {
    local runs=$1
    shift
    for _ in $(seq "$runs"); do
        /usr/bin/time -f '%U %S %e %M' -o "$work/used" "$@" >/dev/null 2>"$work/errors" || { cat "$work/errors" >&2; exit 1; }
        cat "$work/used"
    done >"$work/runs"
    read -r seconds elapsed mebibytes < <(awk '{ printf "%.2f %s %.0f\n", $1 + $2, $3, $4 / 1024 }' "$work/runs" | sort -n | sed -n 1p)
}

ratio() {
    awk -v a="$1" -v b="$2" -v digits="${3:-0}" 'BEGIN { printf "%.*f", digits, a / (b > 0 ? b : 0.01) }'
}

# speed LABEL TEXT ARGUMENT...
speed() {
    local label=$1 text=$2
    shift 2
    measure 3 "$synsem" parse "$text" "$@"
    echo "$label: $(ratio "$(wc -w <"$text")" "$seconds") words/s, $mebibytes MiB"
}

# against_baseline LABEL TEXT MODEL ITS_MODEL ARGUMENT...: the two take turns, so that both meet the same load.
against_baseline() {
    local label=$1 text=$2 model=$3 its_model=$4
    shift 4
    for _ in 1 2 3; do
        measure 1 "$BASELINE/build/synsem" parse "$text" --jobs 1 --model "$its_model" "$@"
        printf '%s ' "$seconds"
        measure 1 "$synsem" parse "$text" --jobs 1 --model "$model" "$@"
        echo "$seconds"
    done >"$work/turns"
    awk -v label="$label" '{ old += $1; new += $2 } END { printf "%s: %.2f times the speed of the baseline\n", label, old / new }' "$work/turns"
}

bench_split() {
    for part in train dev test; do
        xz --decompress --stdout --force "$(ls "$split/masc.$part.trees"* | sed -n 1p)" >"$work/$part.trees"
    done
    grep -o -n '[^ ()]*)' "$work/test.trees" | awk -F: 'length($0) > length($1) + 2 {
        printf "%s%s", $1 == line ? " " : line ? "\n" : "", substr($0, length($1) + 2, length($0) - length($1) - 2)
        line = $1 } END { print "" }' >"$work/test.txt"

    measure 1 "$synsem" train --treebank "$work/train.trees" --out "$work/split.model"
    echo "Training on the split: $seconds s, $mebibytes MiB"
    for part in dev test; do
        echo "Split's model, $part, head: $("$build/tools/bench/accuracy" "$work/split.model" "$work/$part.trees")"
        echo "Split's model, $part, head-head: $("$build/tools/bench/accuracy" "$work/split.model" "$work/$part.trees" head-head)"
        echo "English model, $part, head: $("$build/tools/bench/accuracy" "$english" "$work/$part.trees")"
    done
    speed "Split's model, one thread" "$work/test.txt" --tokenized --format trees --model "$work/split.model" --jobs 1
    local one=$elapsed
    speed "Split's model, two threads" "$work/test.txt" --tokenized --format trees --model "$work/split.model" --jobs 2
    echo "Two threads against one: $(ratio "$one" "$elapsed" 2)"
    speed "English model, one thread" "$work/test.txt" --tokenized --format trees --jobs 1
    if [ -n "${BASELINE:-}" ]; then
        "$BASELINE/build/synsem" train --treebank "$work/train.trees" --out "$work/baseline.model" 2>/dev/null
        against_baseline "Split's model" "$work/test.txt" "$work/split.model" "$work/baseline.model" --tokenized --format trees
        against_baseline "English model" "$work/test.txt" "$english" "$BASELINE/$english" --tokenized --format trees
    fi
}

if [ -n "$split" ]; then
    bench_split
else
    echo "Skipped: accuracy and training, which need SPLIT=DIR (see docs/performance.md)."
fi

for theory in surprisal synsem synsem-plus; do
    measure 5 "$synsem" parse --theory "$theory" --jobs 1 -s "Dogs bark."
    echo "Loading the English model, and two words of $theory: $seconds s, $mebibytes MiB"
done

# The datasets' sentences: the regions, which follow the item and the condition, joined by blanks.
tail -q -n +2 datasets/*/items.csv | cut -d, -f3- | sed 's/,"\([,\r]\)/@\1/g; s/[,"]/ /g; s/@/,/g' >"$work/items.txt"
for theory in synsem synsem-plus syntax-only surprisal jurafsky race licensing constrained-parallel; do
    speed "$theory on the datasets' sentences" "$work/items.txt" --theory "$theory" --format csv --jobs 1
done
if [ -n "${BASELINE:-}" ]; then
    against_baseline "synsem on the datasets' sentences" "$work/items.txt" "$english" "$BASELINE/$english" --format csv
fi

echo "Minimal pairs: $("$build/tools/bench/minimal_pairs" "$english" tools/bench/minimal_pairs.txt)"
echo "Development garden paths recovered: $("$build/tools/bench/recovery" "$english" tools/bench/garden_paths.txt)"
measure 1 env SYNSEM_HOME=. "$synsem" reproduce --out "$work/results"
awk -F, '$2 == "synsem" && $3 == "recovered" { printf "Recovered, %s: %.1f%% of %d\n", $1, 100 * $4, $5 }' "$work/results/scores.csv"
tools/bench/import.sh "$synsem"
