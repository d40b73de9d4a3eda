#!/bin/sh
# The programs in examples/, built and run.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

examples=$ROOT/examples

# prints PROGRAM TABLE EXPECTED ARG...
prints() {
    program=$1 table=$2 expected=$3
    shift 3
    "$FKSGEN" "$examples/$table.yaml" -o "$table.c" --header "$table.h"
    $CC -std=c99 $STRICT_C $SANITIZE -I. -I"$ROOT/runtime" "$examples/$program.c" "$table.c" -o program
    ./program "$@" >printed
    holds printed "$expected"
}

plain_table_counts_conditions() {
    "$FKSGEN" "$examples/plain/pp.yaml" -o pp.c --header pp.h
    $CC -std=c99 $STRICT_C $SANITIZE -I. -I"$examples/plain" "$examples/plain/nesting.c" pp.c -o program
    ./program if import if endif iff >printed
    holds printed 1
}

lexer_forgets_a_closed_block() {
    $CC -std=c99 $STRICT_C $SANITIZE -I"$examples/lexer/vendor" "$examples"/lexer/*.c \
        "$examples/lexer/vendor/keywords.c" -o lexer
    echo 'int a; /* if */ { a = b + 1; } b "do"' | ./lexer >printed
    holds printed 'keyword    int' 'identifier a #1' 'punctuator ;' 'punctuator {' 'identifier a #1' \
        'punctuator =' 'identifier b #2' 'punctuator +' 'number     1' 'punctuator ;' 'punctuator }' \
        'identifier b #3' 'literal    "do"'
}

# The units U+0169 and U+0166 have the low bytes of "if".
cxx_lexer_takes_both_widths() {
    make -s -C "$ROOT" -o "$FKSGEN" install FKSGEN="$FKSGEN" PREFIX="$PWD/prefix" DESTDIR=
    CXXFLAGS="$STRICT_CXX" cmake -S "$examples/cxx" -B out -DCMAKE_PREFIX_PATH="$PWD/prefix"
    cmake --build out
    printf 'if (iffy) return' | out/lexer >printed
    holds printed '0 keyword if' '4 word of 4' '10 keyword return'
    printf '\377\376i\0f\0 \0i\1f\1 \0l\0e\0t\0s\0 \0f\0o\0r\0' | out/lexer >printed
    holds printed '0 keyword if' '6 word of 4' '11 keyword for'
}

# This also holds the generator to the same bytes on every machine that runs the tests.
vendored_files_are_current() {
    cd "$examples/lexer"
    "$FKSGEN" --check --standalone keywords.yaml -o vendor/keywords.c --header vendor/keywords.h
    cmp vendor/fks_dict.h "$ROOT/runtime/fks_dict.h"
}

check prints classify c11 'while            keyword 33 of 44' while
check prints classify c11 'whale            not a keyword' whale
check prints capitalize sql 'SELECT x FROM t' Select x from t
check prints calculate operators 1538 2 + 3 '*' 2 '**' 3 '**' 2
check prints unescape html-entities 'café & <É> &nope;' 'caf&eacute; &amp; &lt;&Eacute;&gt; &nope;'
check plain_table_counts_conditions
check lexer_forgets_a_closed_block
check cxx_lexer_takes_both_widths
check vendored_files_are_current
finish
