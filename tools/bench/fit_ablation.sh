#!/usr/bin/env bash
# fit_ablation.sh CORPORA DEV_TREES: what each term and corpus adds to the likelihood ratios, on development data alone.
# Columns: rho on McRae's development ratings and on Ferretti's instruments and places; then the percentages of
# thematic_fit.c, for four kinds of held-out pair and three kinds of contrast.
# Run it from the project's root, after `make data` and `make model`, which leaves GUM's files in build/model/.
set -euo pipefail
export LC_ALL=C
[ $# -eq 2 ] || { echo "Usage: $0 CORPORA DEV_TREES" >&2 && exit 2; }
corpora=$1 dev_trees=$2
english=parser/models/english.model
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make -s all build/tools/bench/thematic_fit >&2

# make_value NAME: a variable of the makefiles, a word a line.
make_value() {
    make -s CORPORA="$corpora" --eval "value: ; @printf '%s\n' \$($1)" value
}

# row LABEL SYNSEM BENCH MODEL [ESTIMATE]
row() {
    local estimate=${5:-synsem-plus} norms
    printf '| %s |' "$1"
    for norms in "$work/mcrae.csv" data/norms/ferretti_{instrument,location}.csv; do
        "$2" fit --norms "$norms" --theory "$estimate" --model "$4" --format csv |
            awk -F, 'NR == 2 { printf " %.3f |", $4 }' | sed 's/0\././'
    done
    "$3" "$4" "$dev_trees" tools/bench/fit_contrasts.txt | awk -v estimate="$estimate" '/^[^ ]/ { wanted = $1 == estimate }
        wanted && /^  [^ ]/ { printf " %.0f |", $(NF - 2) } END { print "" }'
}

# without LABEL CONSTANT...: a copy of the programs in which these constants of ratios.c are 0.
without() {
    local label=$1 name
    shift
    cp parser/semantics/slots/ratios.c "$work/ratios.c"
    for name; do
        grep -q "\b$name = " "$work/ratios.c"
        sed -i "s/\b$name = /&0 * /" "$work/ratios.c"
    done
    cc "${flags[@]}" -Iparser -O2 -c "$work/ratios.c" -o "$work/ratios.o"
    cc "$work/ratios.o" build/harness/cli/main.o build/lib{harness,parser}.a "${libs[@]}" -o "$work/synsem"
    cc "$work"/{ratios,bench}.o build/libparser.a "${libs[@]}" -o "$work/bench"
    row "$label" "$work/synsem" "$work/bench" $english
}

# choose FLAG [NEW_FLAG]: adds the corpora that `make model` names with this flag.
choose() {
    mapfile -t -O "${#chosen[@]}" chosen < <(make_value MODEL_CORPORA | sed -n "/^$1\$/{s/.*/${2:-$1}/;N;p}")
}

# add LABEL FLAG [NEW_FLAG]: trains thematic fit again, with those corpora too.
add() {
    choose "${@:2}"
    build/synsem train --base $english "${chosen[@]}" --out "$work/model" 2>"$work/log" || { cat "$work/log" >&2 && false; }
    row "$1" build/synsem build/tools/bench/thematic_fit "$work/model"
}

mapfile -t flags < <(make_value BASE_FLAGS)
mapfile -t libs < <(make_value LIBS)
cc "${flags[@]}" -Iparser -O2 -c tools/bench/thematic_fit.c -o "$work/bench.o"
awk -v part=development -f tools/bench/mcrae_ratings.awk datasets/mcrae1998/items.csv data/norms/mcrae.csv >"$work/mcrae.csv"
echo "$(($(wc -l <"$work/mcrae.csv") - 1)) of McRae's ratings" >&2

row "All terms" build/synsem build/tools/bench/thematic_fit $english
without "No counts" COUNTS_WEIGHT
without "No vectors" VECTORS_WEIGHT TOPIC_WEIGHT
without "No rival role" RIVAL_WEIGHT
without "No verb-blind term" FUNCTION_WEIGHT
without "No offsets" SUBJECT_OFFSET PERSON_OBJECT_OFFSET
without "No nearby nouns" TOPIC_WEIGHT
row "\`verb-blind\`" build/synsem build/tools/bench/thematic_fit $english verb-blind
echo

chosen=()
choose --exclude
choose --wordnet
add "FrameNet and WordNet" --framenet
add "+ PropBank" --propbank
add "+ dependency treebanks" --dependencies
# As --parsed, trees count for thematic fit, and no grammar is trained.
add "+ treebanks" --treebank --parsed
row "+ self-parsed text" build/synsem build/tools/bench/thematic_fit $english
