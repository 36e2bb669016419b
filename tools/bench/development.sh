#!/usr/bin/env bash
# What each part of synsem-plus adds, on development data alone. Prints the table of docs/theories/synsem.md.
# Usage: tools/bench/development.sh [BINARY]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
synsem=${1:-$root/build/synsem}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The development conditions of the built-in datasets that have any, as datasets that are scored whole.
for study in $(grep -l '^development' "$root"/datasets/*/study.ini); do
    from=$(dirname "$study")
    to=$work/studies/$(basename "$from")
    conditions=$(sed -n 's/^development *= *//p' "$study" | tr ' ' '|')
    mkdir -p "$to"
    sed '/^development/d' "$study" >"$to/study.ini"
    for table in items.csv observed.csv; do
        grep -E "(^|,)(condition|($conditions)(_control)?)," "$from/$table" >"$to/$table"
    done
done

row() { # LABEL, THEORY, FLAGS...
    "$synsem" eval "$root"/tools/bench/development/*/ "$work"/studies/*/ --theory "${@:2}" --figures none \
        --out "$work/out" >/dev/null 2>"$work/log" || { cat "$work/log" >&2; exit 1; }
    awk -F, -v label="$1" -v theory="$2" '
        $2 != theory { next }
        FILENAME ~ /findings/ { findings++; matched += $11; clear += $11 && $9 * $10 > 0 }
        FILENAME ~ /scores/ && $1 == "pooled" { score[$3] = $4 == "" ? "undefined" : sprintf("%.2f", $4) }
        END { printf "| %s | %d of %d | %d | %s | %s |\n", label, matched, findings, clear, score["spearman"], score["pearson"] }
    ' "$work/out/findings.csv" "$work/out/scores.csv"
}

echo '| Theory | Directions matched | Of those, clear | Spearman | Pearson |'
echo '|---|---|---|---|---|'
row '`synsem`' synsem
row 'with likelihood ratios' synsem-plus --conflict rank --revision if-worse --noun-attachments off
row 'and graded costs' synsem-plus --noun-attachments off
row 'and noun attachments: `synsem-plus`' synsem-plus
row 'without semantics' synsem-plus --semantics off
