#!/bin/sh
# No name of the user's ever means one of our variables. Every word of the templates is tried.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# The words that the templates' code could declare, and that a program may use for an enumerator.
list_names() {
    sed 's|//@.*||; /^ *\/\*/d; /^ *\* /d; /^#/d; s/\$[a-z_0-9]*//g' "$ROOT"/templates/*/*.[ch] |
        tr -cs 'A-Za-z0-9_' '\n' | grep -x '[A-Za-z][A-Za-z0-9_]*' | grep -vi '^kw_\|^fks_' | sort -u >words
    printf '#include <%s>\n' stddef.h stdint.h limits.h string >headers.h
    echo char_at0 >>words
    { cat headers.h && sed 's/.*/enum { & = 1 };/' words; } >try.cc
    exits 1 $CXX -std=c++17 -fsyntax-only try.cc
    sed -n 's/^try.cc:\([0-9]*\):.* error.*/\1/p' err | sort -u >lines
    awk 'NR == FNR { taken[$1 - 4]; next } !(FNR in taken)' lines words |
        grep -vx 'std\|u\?int.*_t\|size_t\|ptrdiff_t\|memc..\|main' >"$WORK/names"
    for name in missing index none first position i s len x T; do
        grep -x $name "$WORK/names"
    done
}

# Each name gets a table in which it is not_found, the default and a value, or else first_position.
# write_tables SETTING...
write_tables() {
    awk 'BEGIN { print "enum {" } { print $0 " = " 1000 + 10 * NR "," } END { print "};" }' "$WORK/names" >names.h
    number=0
    while read -r name; do
        number=$((number + 1))
        for setting in not_found first_position; do
            printf '%s\n' "name: ${setting}_$number" 'headers: [guard.h]' "$setting: $name" 'value_type: int' \
                "default: $name" 'functions: [lookup, value, value_at, find]' "$@" \
                "fields: [{name: field, type: int, default: $name}]" "keywords: [{key: if, value: $name + 1}]" |
                "$FKSGEN" - --static
        done
        echo "CHECK($number, $name)" >>checks.h
    done <"$WORK/names" >tables.h
    printf '#pragma once\n#include "names.h"\n' >guard.h
    cat >main.c <<'END'
#include "tables.h"
#ifdef NAMESPACE
using namespace lexer;
#endif
#define CHECK(t, n) \
    if (not_found_##t##_lookup("do", 2) != n || first_position_##t##_lookup("if", 2) != n || \
        first_position_##t##_value_at(n) != n + 1 || not_found_##t##_value("if", 2) != n + 1 || \
        not_found_##t##_value("do", 2) != n || not_found_##t##_find("if", 2)->field != n) \
        return 1;
int main(void)
{
#include "checks.h"
    return 0;
}
END
}

# nothing_is_captured COMPILER SETTING...
nothing_is_captured() {
    compiler=$1
    shift
    write_tables "$@"
    $compiler -I"$ROOT/runtime" main.c -o main
    ./main
}

check list_names
check nothing_is_captured "$CC -std=c99"
check nothing_is_captured "$CC -std=c99" 'optimize: clarity' 'arrays: false'
check nothing_is_captured "$CXX -xc++ -std=c++11 -DNAMESPACE" 'namespace: lexer' 'optimize: clarity'
finish
