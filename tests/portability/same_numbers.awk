# Fails unless two tables have the same text, and numbers within `tolerance` (relative, for those above 1).
function size(x) { return x < 0 ? -x : x }
function is_number(cell) { return cell ~ /^-?[0-9.]+(e[-+]?[0-9]+)?$/ }

NR == FNR { expected[rows = FNR] = $0; next }
{
    same = split(expected[FNR], cells) == NF
    for (i = 1; same && i <= NF; i++) {
        if (is_number($i) && is_number(cells[i])) {
            difference = size($i - cells[i]) / (size(cells[i]) > 1 ? size(cells[i]) : 1)
            largest = difference > largest ? difference : largest
            same = difference <= tolerance
        } else {
            same = $i == cells[i]
        }
    }
    if (!same && wrong++ < 5)
        printf "%s:%d: %s\n  expected: %s\n", FILENAME, FNR, $0, expected[FNR]
}
END {
    printf "%s: %d rows, %d differ; the largest difference is %g\n", table, rows, wrong, largest
    exit wrong > 0 || rows < 2 || NR != 2 * rows
}
