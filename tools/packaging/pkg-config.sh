#!/bin/sh
# Prints synsem.pc. The arguments are the flags that the static library needs. mk/install.mk sets the folders.
set -eu

# Relative to ${prefix} where it can be, with what pkg-config would split at escaped.
path() {
    case $1 in
    "$PREFIX"/*) printf '%s' "\${prefix}${1#"$PREFIX"}" ;;
    *) printf '%s' "$1" ;;
    esac | sed "s/[ '\"#\\]/\\\\&/g"
}

# Outside the system's own folders the loader would not find the library.
run_path=" -Wl,-rpath,\${libdir}"
[ "$PREFIX" != /usr ] || run_path=

cat <<END
prefix=$(path "$PREFIX")
libdir=$(path "$LIBDIR")
includedir=$(path "$INCLUDEDIR")

Name: synsem
Description: Word-by-word costs of sentences under theories of human parsing
Version: $VERSION
Cflags: -I\${includedir}
Libs: -L\${libdir}$run_path -lsynsem
Libs.private: $*
END
