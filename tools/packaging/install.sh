#!/bin/sh
# install.sh install|uninstall|runtime STAGE: all walk one list of files. mk/install.mk sets the folders.
set -eu
action=$1 stage=$2
umask 022

# put FILE PLACE [MODE]
put() {
    if [ "$action" = uninstall ]; then rm -f "$DESTDIR$2"; else install -D -m "${3:-644}" "$1" "$DESTDIR$2"; fi
}

# link TARGET PLACE
link() {
    if [ "$action" = install ]; then ln -sf "$1" "$DESTDIR$2"; else rm -f "$DESTDIR$2"; fi
}

# put_all PLACE PATH...: the files under each path. Published sentences are their owners', and are never handed on.
put_all() {
    place=$1
    shift
    find "$@" -type f ! -name '.*' ! -name items.original.csv | while IFS= read -r file; do
        put "$file" "$place/$file"
    done
}

put "$stage/synsem" "$BINDIR/synsem" 755
(cd parser && put_all "$DATADIR/synsem" models)
put_all "$DATADIR/synsem" datasets expected grammars
# What the Python package holds.
if [ "$action" = runtime ]; then
    put "$stage/libsynsem-python.so" "$LIBDIR/libsynsem-python.so"
    put LICENSE "$DATADIR/doc/synsem/LICENSE"
    exit
fi
put "$stage/libsynsem.so" "$LIBDIR/libsynsem.so.$VERSION"
link "libsynsem.so.$VERSION" "$LIBDIR/$SONAME"
link "$SONAME" "$LIBDIR/libsynsem.so"
put "$stage/libsynsem.a" "$LIBDIR/libsynsem.a"
put "$stage/synsem.pc" "$LIBDIR/pkgconfig/synsem.pc"
put parser/synsem.h "$INCLUDEDIR/synsem.h"
put "$stage/synsem.1" "$DATADIR/man/man1/synsem.1"
put tools/packaging/completion.bash "$DATADIR/bash-completion/completions/synsem"
put_all "$DATADIR/doc/synsem" ./*.md CITATION.cff LICENSE docs plots

if [ "$action" = install ]; then
    echo "Installed in $DESTDIR$PREFIX."
    [ -n "$DESTDIR" ] || case ":$PATH:" in *":$BINDIR:"*) ;; *) echo "Add $BINDIR to your PATH." ;; esac
else
    # A dataset that someone added there stays.
    for folder in "$DESTDIR$DATADIR/synsem" "$DESTDIR$DATADIR/doc/synsem"; do
        [ ! -d "$folder" ] || find "$folder" -depth -type d -empty -delete
        [ ! -d "$folder" ] || echo "Left $folder, which holds files that this source does not install."
    done
fi
