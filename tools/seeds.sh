#!/bin/sh
# Usage: seeds.sh SYNSEM MODEL... Scores each model, and prints how far every figure that has a floor moves among them.
set -eu
export LC_ALL=C
synsem=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for model in "$@"; do
    echo "Scoring $model" >&2
    # A floor that fails is part of the answer; a run that gives no figures is not.
    SYNSEM_HOME=. "$synsem" check --model "$model" --values "$work/values.csv" >&2 || test -s "$work/values.csv"
    tail -n +2 "$work/values.csv" >>"$work/all.csv"
    rm "$work/values.csv"
done

echo dataset,theory,metric,models,lowest,mean,highest
awk -F, '$4 != "" {
    key = $1 "," $2 "," $3
    if (!count[key]++) { keys[++n] = key; low[key] = high[key] = $4 + 0 }
    if ($4 < low[key]) low[key] = $4 + 0
    if ($4 > high[key]) high[key] = $4 + 0
    sum[key] += $4
} END {
    for (i = 1; i <= n; i++) {
        key = keys[i]
        printf "%s,%d,%.4g,%.4g,%.4g\n", key, count[key], low[key], sum[key] / count[key], high[key]
    }
}' "$work/all.csv"
