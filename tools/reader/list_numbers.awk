# Given reader.csv and the manual's page, prints the page with each number and its interval in its row of the table.
BEGIN { FS = ","; OFS = "|" }
NR == FNR {
    if ($1 == "")
        cell[" `" $2 "` "] = sprintf($3 < 10 ? " %.2f (%.2f to %.2f) " : " %.1f (%.1f to %.1f) ", $3, $4, $5)
    next
}
split($0, column, "|") == 5 && column[2] in cell {
    print "", column[2], cell[column[2]], column[4], ""
    next
}
{ print }
