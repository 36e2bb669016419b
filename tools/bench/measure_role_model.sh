#!/usr/bin/env bash
# measure_role_model.sh BUILD: where the paper's thematic fit loses on McRae's ratings (docs/thematic-fit.md).
# With CORPORA set, it also keeps to the verbs that FrameNet had annotated by 2004.
set -euo pipefail
export LC_ALL=C
synsem=$1/synsem
if [ ! -f data/norms/mcrae.csv ]; then
    echo "Skipped: McRae's ratings, which \`make data\` downloads."
    exit
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# correlate LABEL FILE
correlate() {
    "$synsem" fit --norms "$2" --format csv |
        awk -F, -v label="$1" 'NR == 2 { printf "McRae, %s: rho %.3f on %d of %d\n", label, $4, $3, $2 }'
}

# plausibility VERB NOUN ROLE: empty if it is not covered.
plausibility() {
    { "$synsem" fit "$@" --format csv 2>/dev/null || true; } | awk -F, 'NR == 2 { print $5 }'
}

# annotated_early VERB
annotated_early() {
    local release=$CORPORA/framenet-1.7 unit
    for unit in $(sed -n "s/.*name=\"$1\.v\" ID=\"\([0-9]*\).*/\1/p" "$release/luIndex.xml"); do
        grep -q -s -P '<annotationSet(?!.*UNANN).*cDate="../../200[0-4]' "$release/lu/lu$unit.xml" && return
    done
    false
}

for part in development items; do
    awk -v part=$part -f tools/bench/mcrae_ratings.awk datasets/mcrae1998/items.csv data/norms/mcrae.csv >"$work/$part.csv"
    correlate $part "$work/$part.csv"
done

if [ -n "${CORPORA:-}" ]; then
    while IFS=, read -r verb rest; do
        if [ "$verb" = verb ] || annotated_early "$verb"; then echo "$verb,$rest"; fi
    done <"$work/items.csv" >"$work/early.csv"
    correlate "items whose verb was annotated by 2004" "$work/early.csv"
fi

# A noun's class is unseen in a role if a made-up word gets the same value.
tail -n +2 "$work/items.csv" | while IFS=, read -r verb noun role score; do
    echo "$score $(plausibility "$verb" "$noun" "$role") $(plausibility "$verb" blorf "$role")"
done | awk 'NF == 3 { kind = $2 == $3 ? "unseen" : "seen"; count[kind]++; sum[kind] += $1 }
    END { for (kind in count) printf "McRae, items with a class %s in the role: %d, rated %.1f on average\n", kind, count[kind], sum[kind] / count[kind] }' | sort
