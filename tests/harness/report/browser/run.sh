#!/bin/sh
# Usage: run.sh SYNSEM. Writes report.html for the study beside this script, and has Chromium run checks.js in it.
set -eu
here=$(dirname "$0")
chromium=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
[ -n "$chromium" ] || { echo "Chromium is missing; run 'tools/setup.sh chromium', or set CHROMIUM." >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$1" eval "$here/study" --theory synsem,surprisal,licensing,reader --out "$work/out" >"$work/log" 2>&1 ||
    { cat "$work/log" >&2; exit 1; }
# The checks compare the page with words.csv.
{
    cat "$work/out/report.html"
    echo "<script>const WORDS_CSV = atob('$(base64 <"$work/out/words.csv" | tr -d '\n')');"
    cat "$here/checks.js"
    echo "</script>"
} >"$work/page.html"

# Chromium refuses to start as root with its sandbox on.
sandbox=
[ "$(id -u)" -ne 0 ] || sandbox=--no-sandbox
timeout 300 "$chromium" --headless $sandbox --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --user-data-dir="$work/profile" --virtual-time-budget=600000 \
    --dump-dom "file://$work/page.html" >"$work/dom" 2>"$work/log" || { cat "$work/log" >&2; exit 1; }

grep -E '^(ok|FAILED) ' "$work/dom" || true
grep -q '^all checks passed$' "$work/dom" || { echo "The checks of report.html failed or did not finish." >&2; exit 1; }
