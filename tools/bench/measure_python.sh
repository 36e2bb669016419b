#!/usr/bin/env bash
# measure_python.sh BUILD [SENTENCES] [THEORY...]: the Python package's time over the command's, both opening the model.
# Starting Python and importing pandas are not counted.
set -euo pipefail
python=$1/python/venv/bin/python count=${2:-10000} theories=${*:3}
if ! "$python" -c 'import synsem' 2>/dev/null; then
    echo "Skipped: the Python package, which \`make test-python\` installs."
    exit
fi
sentences=$1/python/sentences.txt
"$python" - "$count" >"$sentences" <<'END'
import csv, glob, itertools, sys

rows = [row for path in sorted(glob.glob("datasets/*/items.csv")) for row in list(csv.reader(open(path)))[1:]]
for row in itertools.islice(itertools.cycle(rows), int(sys.argv[1])):
    print(*filter(None, row[2:]))
END

# Prints the seconds on the clock, then those of the processors, which other work on the machine disturbs less.
time_package() {
    "$python" - "$sentences" "$1" <<'END'
import sys, time
import pandas, synsem

clock, processors = time.perf_counter(), time.process_time()
synsem.parse(open(sys.argv[1]).read(), sys.argv[2])
print(time.perf_counter() - clock, time.process_time() - processors, 0)
END
}

TIMEFORMAT='%R %U %S'
for theory in ${theories:-surprisal}; do
    command=$({ time "$1/synsem" parse "$sentences" --theory "$theory" --format csv >/dev/null; } 2>&1)
    package=$(time_package "$theory")
    echo "$command $package" | awk -v what="$theory on $count sentences" '{
        printf "Python, %s: %.1f s, the command %.1f s; ratio %.2f, in processor time %.2f\n", what, $4, $1, $4 / $1, ($5 + $6) / ($2 + $3) }'
done
