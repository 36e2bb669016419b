# What run.sh asks of an installation.
# shellcheck shell=bash disable=SC2154

contains() {
    [[ $1 == *"$2"* ]] || { echo "Expected '$2' in: $1" >&2 && false; }
}

equal() {
    [[ $1 == "$2" ]] || { echo "Expected '$2', and got '$1'." >&2 && false; }
}

# check_command SYNSEM: it finds its model, reader's numbers, its datasets and its grammars.
check_command() {
    equal "$("$1" --version)" "synsem $version"
    contains "$("$1" parse -s "$sentence" --format csv)" "1,7,fell.,synsem,"
    contains "$("$1" parse -s "$sentence" -t jurafsky --grammar grammars/jurafsky1996.pcfg)" breakdown
    contains "$("$1" parse -s "$sentence" -t reader --format csv)" "1,7,fell.,reader,"
    contains "$("$1" validate mcrae1998 2>/dev/null)" "mcrae1998 is valid"
}

check_eval() {
    rm -rf result
    contains "$("$1" eval mcrae1998 --out result 2>&1)" Spearman
    contains "$(cat result/scores.csv)" "mcrae1998,synsem,spearman,"
    contains "$(cat result/scores.csv)" "mcrae1998,gpt2,spearman,"
    # This score needs the built-in links to milliseconds.
    contains "$(cat result/scores.csv)" "mcrae1998,surprisal,error_ms,"
    contains "$(find result/plots -name 'mcrae1998*.svg' -exec cat {} +)" "</svg>"
    test -s result/REPORT.md
    test -s result/report.html
}

# Made-up times of 7 ms a bit, with a little noise, on the words that check_eval wrote.
check_calibrate() {
    awk -F, 'BEGIN { print "item,position,word,rt" } $2 == "surprisal" && !/"/ {
        print $3 $4 "," $6 "," $7 "," 300 + 7 * $8 + NR % 3 / 100 }' result/words.csv >text.csv
    "$1" import text.csv --out text --quiet
    "$1" calibrate text --theory surprisal --out link.csv >/dev/null 2>&1
    equal "$(awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i }
        $column["theory"] == "surprisal" && $column["term"] == "cost" { printf "%.1f", $column["estimate"] }' link.csv)" 7.0
}

# The downloads go to the user's folder, and are then found by name.
check_data() {
    "$1" data --mirror "$mirror" 2>data.log || { cat data.log >&2 && false; }
    test -s "$XDG_DATA_HOME/synsem/data/norms/pado.csv"
    contains "$("$1" validate sap 2>/dev/null)" "sap is valid"
    contains "$("$1" fit --norms data/norms/pado.csv --format csv)" "synsem,414,"
}

# example PROGRAM FLAGS: compiles the C example of the manual. pkg-config escapes blanks for the shell.
example() {
    sed -n '/^```c$/,/^```$/{/^```/!p}' "$project/docs/library.md" >example.c
    eval "${CC:-cc} -std=c11 -Wall -Wextra -Werror example.c -o $1 $(pkg-config --cflags synsem) $2"
}

exports() {
    nm --defined-only --format=just-symbols "$@" | sort
}

check_library() {
    local -x PKG_CONFIG_PATH=$1/lib/pkgconfig
    equal "$(pkg-config --modversion synsem)" "$version"
    local costs declared
    costs=$("$1/bin/synsem" parse -s "$sentence" -t surprisal --format csv |
        awk -F, 'NR > 1 { printf "%s\t%.2f\n", $3, $5 }')
    example shared "$(pkg-config --libs synsem)"
    contains "$(readelf -d shared)" "[libsynsem.so.0]"
    equal "$(./shared)" "$costs"
    example static "-static $(pkg-config --static --libs synsem) -Wl,--no-warnings"
    equal "$(./static)" "$costs"

    declared=$(${CC:-cc} -E -P "$1/include/synsem.h" | grep -o '\bsynsem_[a-z_]*(' | tr -d '(' | sort)
    contains "$declared" synsem_parse
    equal "$(exports --dynamic "$1/lib/libsynsem.so")" "$declared"
    equal "$(exports --extern-only "$1/lib/libsynsem.a")" "$declared"
}

check_man_page() {
    local page command line
    page=$(MANWIDTH=2000 LC_ALL=C man --warnings -l "$1/share/man/man1/synsem.1" 2>man.log | tr -s ' \n' ' ')
    equal "$(cat man.log)" ""
    contains "$page" "$1/share/synsem"
    for command in $("$1/bin/synsem" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' | grep -vx help); do
        contains "$(cat "$1/share/man/man1/synsem.1")" $'.TP\n'"\\fB$command\\fR"
        while read -r line; do
            contains "$page" "$line"
        done < <("$1/bin/synsem" "$command" --help | sed '/^Datasets:/,/^$/d; /--help/d; /:$/d; s/^Usage://' | tr -s ' ')
    done
}

# offered WORD...: what Tab offers for the last word.
offered() {
    local COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMPREPLY
    _synsem "$1" "${@: -1}" "${@: -2:1}" || true
    echo "${COMPREPLY[*]}"
}

check_completion() {
    # shellcheck source=tools/packaging/completion.bash
    . "$1/share/bash-completion/completions/synsem"
    local synsem=$1/bin/synsem
    equal "$(offered "$synsem" pa)" parse
    equal "$(offered "$synsem" cal)" calibrate
    equal "$(offered "$synsem" calibrate --lm-)" --lm-correct-spaces
    equal "$(offered "$synsem" calibrate mc)" mcrae1998
    equal "$(offered "$synsem" parse --ex)" --explain
    equal "$(offered "$synsem" parse --sen)" --sentence
    equal "$(offered "$synsem" parse --format t)" "table trees"
    equal "$(offered "$synsem" parse --format = c)" csv
    equal "$(offered "$synsem" parse -t race,sur)" race,surprisal
    equal "$(offered "$synsem" eval mc)" mcrae1998
    equal "$(offered "$synsem" eval --no-originals mc)" mcrae1998
    equal "$(offered "$synsem" eval --out mc)" ""
}

# The package is unpacked, not installed, so its files are not where they were built to be.
check_deb() {
    local depends name libdir
    depends=$(dpkg-deb --field "$1" Depends)
    for name in libc6 libglib2.0 libgsl libcsv libexpat libjansson libzstd zlib1g gnuplot libarchive libcmark-gfm; do
        contains "$depends" "$name"
    done
    equal "$(dpkg-deb --field "$1" Version)" "$version"
    equal "$(dpkg-deb --contents "$1" | grep -v ' root/root ' || true)" ""
    dpkg-deb --extract "$1" "$scratch/deb"
    equal "$(find "$scratch/deb" -name items.original.csv)" ""
    test -s "$scratch/deb/usr/share/synsem/models/CREDITS.md"
    test -s "$scratch/deb/usr/share/man/man1/synsem.1.gz"
    check_command "$scratch/deb/usr/bin/synsem"
    libdir=$(echo "$scratch"/deb/usr/lib/*)
    PKG_CONFIG_PATH=$libdir/pkgconfig example unpacked "$(printf '%q ' -I"$scratch/deb/usr/include" -L"$libdir") -lsynsem"
    contains "$(LD_LIBRARY_PATH=$libdir ./unpacked)" "fell."
}
