#!/bin/sh
# Builds this checkout's generator for a project that holds it as a submodule or fetches it. The
# program must run on this machine, so that project's compiler and flags are kept out, and the
# variables CC_FOR_BUILD, CFLAGS_FOR_BUILD and so on take their place.
#
#   host-build.sh possible       succeeds if the libraries are installed
#   host-build.sh current DIR    succeeds if DIR/fksgen-host/build/fksgen is up to date
#   host-build.sh build DIR      brings it up to date
set -eu

root=$(CDPATH='' cd "$(dirname "$0")/../.." && pwd -P)
unset MAKEFLAGS MFLAGS GNUMAKEFLAGS MAKELEVEL MAKEFILES LDLIBS PKG_CONFIG_SYSROOT_DIR
for name in CC CFLAGS CPPFLAGS LDFLAGS PKG_CONFIG PKG_CONFIG_PATH PKG_CONFIG_LIBDIR; do
    unset $name
    eval "[ -z \"\${${name}_FOR_BUILD-}\" ] || export $name=\"\$${name}_FOR_BUILD\""
done
make=$(command -v gmake || echo make)

# Make cannot take a space in a path, so it runs in DIR/fksgen-host, where links stand for the
# checkout.
is_linked() {
    [ "$(CDPATH='' cd -P "$1/gen/.." 2>/dev/null && pwd -P)" = "$root" ]
}

link() {
    rm -rf "$1"
    mkdir -p "$1"
    for entry in Makefile runtime templates tests gen; do
        ln -s "$root/$entry" "$1/$entry"
    done
}

work=${2:-.}/fksgen-host
case ${1-} in
possible) "$make" -s -C "$root" libraries 2>/dev/null ;;
current) is_linked "$work" && "$make" -s -q -C "$work" -o libraries build/fksgen ;;
build)
    is_linked "$work" || link "$work"
    "$make" -s -C "$work" -j"$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)" build/fksgen
    ;;
*) echo 'usage: host-build.sh possible | current DIR | build DIR' >&2 && exit 2 ;;
esac
