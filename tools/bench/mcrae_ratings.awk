# awk -v part=development|items -f mcrae_ratings.awk datasets/mcrae1998/items.csv data/norms/mcrae.csv
# McRae's ratings of the verbs outside the study, or of the study's own verbs with their nouns.
BEGIN { FS = "," }
NR == FNR {
    # The ratings have lemmas, and the items have participles.
    verb = $5 == "shot" ? "shooted" : $5 == "taught" ? "teached" : $5
    if (FNR > 1)
        nouns[verb] = nouns[verb] " " substr($3, length("The ") + 1) " "
    next
}
FNR == 1 { print; next }
{
    stem = $1
    sub(/[ey]$/, "", stem)
    found = ""
    for (verb in nouns)
        if (verb ~ "^" stem ".?ed$")
            found = nouns[verb]
    if (part == "development" ? found == "" : index(found, " " $2 " ") > 0)
        print
}
