#!/bin/sh
# deb.sh VERSION SONAME BUILD: makes a Debian package of what `make deb` has installed in BUILD/deb/debian/synsem.
set -eu
version=$1 soname=$2 build=$3
root=debian/synsem
docs=$root/usr/share/doc/synsem
umask 022
SOURCE_DATE_EPOCH=$(tools/packaging/release-time.sh)
export SOURCE_DATE_EPOCH
package=synsem_${version}_$(dpkg --print-architecture).deb

cp tools/packaging/debian/control "$build/deb/debian/control"
install -m 644 tools/packaging/debian/copyright "$build/deb/$docs/copyright"
cd "$build/deb"
cat >debian/changelog <<END
synsem ($version) unstable; urgency=medium

  * Release $version.

 -- The synsem maintainers <>  $(date -u -R -d "@$SOURCE_DATE_EPOCH")
END
gzip -9n <debian/changelog >$docs/changelog.gz
gzip -9n $root/usr/share/man/man1/synsem.1
rm $docs/LICENSE
strip --strip-unneeded $root/usr/bin/synsem $root/usr/lib/*/"libsynsem.so.$version"
strip --strip-debug --enable-deterministic-archives $root/usr/lib/*/libsynsem.a

mkdir $root/DEBIAN
echo "libsynsem ${soname##*.} synsem (>= $version)" >$root/DEBIAN/shlibs
echo "activate-noawait ldconfig" >$root/DEBIAN/triggers
(cd $root && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)
dpkg-shlibdeps --warnings=1 $root/usr/bin/synsem $root/usr/lib/*/"libsynsem.so.$version"
dpkg-gencontrol -P$root
dpkg-deb --root-owner-group -z1 --build $root "../$package" >/dev/null
echo "Wrote $build/$package."
