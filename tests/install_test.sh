#!/bin/sh
# Installs from the tarball and from a clone, deletes the source, and builds projects on the result.
. tests/lib.sh
unset FKSGEN # or the make fragment would take it for the installed one

# install_from ORIGIN: leaves the prefix $WORK/ORIGIN, with a copy of the lexer example in it.
install_from() {
    make -s -C "$ROOT" dist BUILD="$PWD/dist"
    tar -xzf dist/fksgen-*.tar.gz
    if [ "$1" = clone ]; then
        mv fksgen-* origin
        git init -q origin
        git -C origin add -A
        git -C origin -c user.name=test -c user.email=test@localhost commit -qm 'The tree'
        git clone -q "file://$PWD/origin" fksgen-clone
    fi
    make -s -j2 -C fksgen-* install PREFIX="$WORK/$1" CFLAGS=-O0
    cp -R fksgen-*/examples/lexer "$WORK/$1/lexer"
    make -s -C fksgen-* install PREFIX=/opt/fks DESTDIR="$PWD/staged here"
    grep -x prefix=/opt/fks 'staged here/opt/fks/share/pkgconfig/fksgen.pc'
    [ -s 'staged here/opt/fks/share/man/man1/fksgen-gperf.1' ]
    'staged here/opt/fks/bin/fksgen-gperf' --version | grep gperf
    exits 1 grep -rIE '@(PREFIX|VERSION)@' 'staged here'
    make -s -C fksgen-* uninstall PREFIX=/opt/fks DESTDIR="$PWD/staged here"
    [ -z "$(find 'staged here' ! -type d)" ]
    rm -rf fksgen-* origin dist
}

use() {
    prefix=$WORK/$1
    export PKG_CONFIG_PATH="$prefix/share/pkgconfig" CMAKE_PREFIX_PATH="$prefix" PATH="$prefix/bin:$PATH"
    cp -R "$prefix/lexer/." .
}

# lexes PROGRAM KIND: what it takes "unless" for.
lexes() {
    echo 'unless if' | "$1" | awk '{ print $1 }' >kinds
    holds kinds "$2" keyword
}

add_a_keyword() {
    sleep 1 # for file systems with coarse times
    echo '  - unless' >>keywords.yaml
}

builds_by_make() {
    use "$1"
    make -j4
    lexes ./lexer identifier
    make -q
    add_a_keyword
    exits 2 make fksgen-check
    make -j4 >log
    [ "$(grep -c "^$prefix/bin/fksgen --standalone" log)" -eq 1 ]
    lexes ./lexer keyword
    make -q
    make fksgen-check
    rm vendor/keywords.h
    make -j4
    make -q
}

# The input is newer than the table, as after any checkout.
builds_without_fksgen() {
    cp -R "$WORK/tarball/lexer/." .
    add_a_keyword
    PKG_CONFIG_LIBDIR=$PWD make -j4
    lexes ./lexer identifier
    make clean
    make -j4 FKSGEN_MK="$WORK/tarball/share/fksgen/fksgen.mk" FKSGEN=absent-fksgen
    lexes ./lexer identifier
}

a_bad_edit_keeps_the_table() {
    use tarball
    make
    cp vendor/keywords.c before.c
    add_a_keyword
    add_a_keyword
    exits 2 make
    contains err "duplicate keyword 'unless'"
    cmp before.c vendor/keywords.c
}

several_tables_by_make() {
    use tarball
    echo '[if]' >a.yaml
    echo 'Select' >b.txt
    cat >both.c <<'END'
#include "a.h"
#include "b.c"
int main(void) { return a_lookup("if", 2) || b_lookup("SELECT", 6); }
END
    cat >Makefile <<'END'
FKSGEN_TABLES = a.yaml b.txt
FKSGEN_FLAGS_b = --static --ignore-case
include $(shell pkg-config --variable=fksgen_mk fksgen)
both: both.c $(FKSGEN_SOURCES) $(FKSGEN_HEADERS)
	$(CC) $(FKSGEN_CFLAGS) -o $@ both.c a.c
END
    make -j4
    ./both
    make -q
    [ ! -e b.h ]
}

builds_by_cmake() {
    use "$1"
    rm -r vendor
    cmake -S . -B out
    cmake --build out -j4
    lexes out/lexer identifier
    add_a_keyword
    cmake --build out -j4
    lexes out/lexer keyword
    cmake --build out >log
    lacks log 'Generating|Building'
}

builds_by_meson() {
    use tarball
    rm -r vendor
    meson setup out
    ninja -C out
    lexes out/lexer identifier
    add_a_keyword
    ninja -C out
    lexes out/lexer keyword
}

for origin in tarball clone; do
    check install_from $origin
    check builds_by_make $origin
    check builds_by_cmake $origin
done
check builds_without_fksgen
check a_bad_edit_keeps_the_table
check several_tables_by_make
check builds_by_meson
finish
