#!/bin/sh
# Installs from the tarball and from a clone, deletes the source, and builds projects on the result.
. tests/lib.sh
. tests/builds/projects.sh

# The projects are built outside the checkout, so no relative path can lead back into it.
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# install_from ORIGIN: leaves the prefix $outside/ORIGIN, with a copy of the lexer example in it.
install_from() {
    unset PKG_CONFIG_LIBDIR
    PKG_CONFIG_PATH=$PKG_CONFIG_PATH_FOR_BUILD
    make -s -C "$ROOT" dist BUILD="$PWD/dist"
    tar -xzf dist/fksgen-*.tar.gz
    if [ "$1" = clone ]; then
        mv fksgen-* origin
        (cd origin && commit)
        git clone -q -c core.autocrlf=true "file://$PWD/origin" fksgen-clone
    fi
    make -s -j2 -C fksgen-* install PREFIX="$outside/$1" CFLAGS=-O0
    cp -R fksgen-*/examples/lexer "$outside/$1/lexer"
    make -s -C fksgen-* install PREFIX=/opt/fks DESTDIR="$PWD/staged here"
    grep -x prefix=/opt/fks 'staged here/opt/fks/share/pkgconfig/fksgen.pc'
    [ -s 'staged here/opt/fks/share/man/man1/fksgen-gperf.1' ]
    'staged here/opt/fks/bin/fksgen-gperf' --version | grep gperf
    contains 'staged here/opt/fks/share/man/man1/fksgen.1' /opt/fks/include/fks.h
    contains 'staged here/opt/fks/share/man/man1/fksgen.1' "$("$prefix/bin/fksgen" --version)"
    lacks "$ROOT/docs/fksgen.1" '@[A-Z]+@'
    exits 1 grep -rIE '@(PREFIX|VERSION)@' 'staged here'
    make -s -C fksgen-* uninstall PREFIX=/opt/fks DESTDIR="$PWD/staged here"
    [ -z "$(must find 'staged here' ! -type d)" ]
    rm -rf fksgen-* origin dist
}

copy_the_example() {
    cd "$(mktemp -d "$outside/project-XXXXXX")"
    cp -R "$outside/$1/lexer/." .
}

use() {
    prefix=$outside/$1
    export PKG_CONFIG_PATH="$prefix/share/pkgconfig" CMAKE_PREFIX_PATH="$prefix" PATH="$prefix/bin:$PATH"
    copy_the_example "$1"
}

# lexes PROGRAM KIND: what it takes "unless" for.
lexes() {
    echo 'unless if' | "$1" | awk '{ print $1 }' >kinds
    holds kinds "$2" keyword
}

add_unless() {
    tick
    echo '  - unless' >>keywords.yaml
}

builds_by_make() {
    use "$1"
    make -j4
    lexes ./lexer identifier
    make -q
    add_unless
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
builds_from_vendored_files() {
    copy_the_example tarball
    tick
    touch keywords.yaml vendor/keywords.y
    make -j4 2>err
    [ ! -s err ]
    add_unless
    make -j4 2>err
    contains err 'keywords.yaml has changed'
    lexes ./lexer identifier
    make clean
    make -j4 FKSGEN_MK="$outside/tarball/share/fksgen/fksgen.mk" FKSGEN=absent-fksgen 2>err
    contains err 'keywords.yaml has changed'
    lexes ./lexer identifier
}

builds_outside_its_tree() {
    use tarball
    mkdir out
    add_unless
    make -j4 -C out -f ../Makefile VPATH=..
    lexes out/lexer keyword
    make -q -C out -f ../Makefile VPATH=..
    make fksgen-check
}

a_bad_edit_keeps_the_table() {
    use tarball
    make
    cp vendor/keywords.c before.c
    add_unless
    add_unless
    exits 2 make
    contains err "duplicate keyword 'unless'"
    cmp before.c vendor/keywords.c
}

# a_warning_stops_the_example COMMAND: no lookup by `scan` could find a keyword with a dash.
a_warning_stops_the_example() {
    use tarball
    printf 'name: c_keyword\nfunctions: [scan]\nkeywords: [a-b]\n' >keywords.yaml
    fksgen keywords.yaml -o accepted.c
    ! sh -c "$1" >log 2>&1 || fail 'the build passed'
    contains log a-b
    [ -z "$(must find . -name keywords.c -exec grep -l a-b {} \;)" ]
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
    add_unless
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
    add_unless
    ninja -C out
    lexes out/lexer keyword
}

# with_the_program GOAL VARIABLE...: runs fksgen's own Makefile, which compiles nothing.
with_the_program() {
    make -s -C "$ROOT" -o "$prefix/bin/fksgen" FKSGEN="$prefix/bin/fksgen" "$@"
}

an_awkward_prefix() {
    awkward="R&D's Tools (old)"
    with_the_program install PREFIX="$outside/$awkward"
    contains "$outside/$awkward/share/man/man1/fksgen.1" "$outside/$awkward/include/fks.h"
    cp -R "$ROOT/examples/lexer" "$outside/$awkward"
    use "$awkward"
    eval "set -- $(pkg-config --cflags fksgen | sed 's/[()]/\\&/g')"
    [ "$*" = "-I$prefix/include" ]
    add_unless
    # shellcheck disable=SC2016 # make expands it
    make -j4 FKSGEN_FLAGS= 'CPPFLAGS=$(FKSGEN_CFLAGS)'
    lexes ./lexer keyword
}

a_prefix_with_a_space() {
    with_the_program install PREFIX="$outside/My Tools"
    cp -R "$ROOT/examples/lexer" "$outside/My Tools"
    use 'My Tools'
    add_unless
    PATH=$bare_path make vendor/keywords.c
    contains vendor/keywords.c unless
    builds_by_cmake 'My Tools'
}

# shellcheck disable=SC2088 # sh leaves these tildes for make
a_tilde_in_the_prefix() {
    export HOME="$PWD"
    with_the_program install PREFIX='~/x'
    grep -x "prefix=$PWD/x" x/share/pkgconfig/fksgen.pc
    with_the_program install PREFIX=/usr DESTDIR='~/stage'
    [ -x stage/usr/bin/fksgen ]
    with_the_program uninstall PREFIX='~/x'
    [ ! -e x/bin/fksgen ]
    stops 'cannot expand the ~ in ~nobody/x' with_the_program -n install PREFIX='~nobody/x'
}

for origin in tarball clone; do
    check install_from $origin
    check builds_by_make $origin
    check builds_by_cmake $origin
done
check builds_from_vendored_files
check builds_outside_its_tree
check a_bad_edit_keeps_the_table
check a_warning_stops_the_example make
check a_warning_stops_the_example 'cmake -S . -B out && cmake --build out'
check a_warning_stops_the_example 'meson setup out && ninja -C out'
check several_tables_by_make
check builds_by_meson
check an_awkward_prefix
check a_prefix_with_a_space
check a_tilde_in_the_prefix
finish
