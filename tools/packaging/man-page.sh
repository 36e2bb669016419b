#!/bin/sh
# man-page.sh SYNSEM: prints the man page, made from the command's own help. mk/install.mk sets the folders.
set -eu
synsem=$1
# So wide that each paragraph and option is one line.
export COLUMNS=10000

escape() {
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/\^/\\(ha/g'
}

# section TITLE: the lines under that title, up to a blank one.
section() {
    sed -n "/^$1:\$/,/^\$/s/^  *//p" | escape
}

# A name, two blanks and its description become a tagged paragraph.
rows() {
    sed 's/^\(.*[^ ]\)   *\(.*\)$/.TP\n\\fB\1\\fR\n\\\&\2/'
}

# The same for names of one word, which a single blank may follow.
names() {
    sed 's/ /  /' | rows
}

overview=$("$synsem" --help)
cat <<END
.TH SYNSEM 1 "" "synsem $VERSION" "User Commands"
.nh
.ad l
.SH NAME
synsem \- run theories of human parsing, and compare them with reading times
.SH SYNOPSIS
.B synsem
.IR COMMAND " [" OPTION "...] [" ARGUMENT ...]
.br
.BR "synsem \-\-help" " | " \-\-version
.SH DESCRIPTION
$(echo "$overview" | sed -n '3,/^$/{/./p}' | escape)
$(echo "$overview" | section Commands | names)
.SH THEORIES
$("$synsem" parse --help | section Theories | names)
.SH COMMANDS
END

for command in $(echo "$overview" | section Commands | cut -d ' ' -f 1 | grep -vx help); do
    help=$("$synsem" "$command" --help)
    cat <<END
.SS $(echo "$help" | sed -n 's/^Usage: //p' | escape)
$(echo "$help" | sed -n 3p | escape)
$(echo "$help" | section Options | grep -v '^\\-h, ' | rows)
.PP
Examples:
.RS
.EX
$(echo "$help" | section Examples)
.EE
.RE
END
done

folder=$(printf '%s' "$DATADIR" | escape | sed 's/[\\&|]/\\&/g')
sed "s|@DATADIR@|$folder|" "$(dirname "$0")/man-page-end.1"
