#!/bin/sh
# Random tables that mix every setting, function and form of output, held to a plain search.
# RANDOM_TABLES sets how many there are, and FIRST_TABLE the number of the first.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

here=$ROOT/tests/combinations
includes="-I. -I$here -I$ROOT/runtime"
as_c="$CC -std=c99 $STRICT_C $includes"
as_cxx="$CXX -x c++ -std=c++11 $STRICT_CXX $includes"
batch=10

build_tools() {
    $as_c -O2 -c "$here/model.c" "$here/subject.c"
    $as_c "$here/inputs.c" model.o -o "$WORK/inputs"
    mv model.o subject.o "$WORK"
}

# generate FIRST LAST
generate() {
    "$WORK/inputs" "$1" "$2" >tables
    while read -r table options; do
        exits 0 "$FKSGEN" "$table.yaml" -o "$table.c" $options
    done <tables
}

# link_driver COMPILER FLAG...
link_driver() {
    "$@" subjects.c apart.c -x none "$WORK/model.o" "$WORK/subject.o" -o driver
}

# A compiler says nothing of an unused macro or inline function, so the names are counted.
uses_its_private_names() {
    grep -v '^ *\(/\*.*\*/$\|/\*$\|\* \)' "$1.c" | tr -cs 'A-Za-z0-9_' '\n' | must grep -i "^$1_fks_" |
        grep -Ev '_fks_(needs_ASCII|fits|lowest|not_found_is_a_position|positions_overflow|HAS_ENTRY|HAS_VALUE)$' |
        sort | uniq -u >unused
    [ ! -s unused ] || fail "$1.c never uses $(cat unused)"
}

# Compilers report an unused table only in the main file, so each is also compiled alone.
stands_alone() {
    $as_cxx -DSIDE=0 -S "$1.c" -o alone.s
    $as_c -DSIDE=1 -c "$1.c" -o alone.o
    if [ -n "$clang" ] && [ -s "$1.symbols" ]; then # the functions of a static file are unused here
        $clang -std=c99 $STRICT_C $includes -DSIDE=0 -fsyntax-only "$1.c"
    fi
    nm -gP alone.o | awk '$2 != "U" { sub(/^_/, "", $1); print $1 }' | sort >defined
    sort "$1.symbols" | diff - defined
    uses_its_private_names "$1"
    awk 'length > 100 && !/"/' "$1.c" >wide # a keyword may make a line long
    lacks wide .
}

tables_agree() {
    generate "$1" "$2"
    for number in $(seq "$1" "$2"); do
        stands_alone "t$number"
    done
    link_driver $as_c -DSIDE=0 $SANITIZE
    ./driver
    link_driver $as_cxx -DSIDE=1 $SANITIZE -DFKS_PORTABLE
    ./driver
    link_driver $as_c -DSIDE=1 -O2
    ./driver
    ran t*.[ch]

    while read -r table options; do
        { sed 's/^#constexpr/constexpr/' "$table.yaml" && echo 'namespace: a::b'; } >cxx.yaml
        exits 0 "$FKSGEN" cxx.yaml --name "$table" -o "$table.c" $options
    done <tables
    link_driver $as_cxx -std=c++17 -DSIDE=0 -DNAMESPACE $SANITIZE
    ./driver
    ran t*.[ch]
}

# notices SCRIPT: the driver fails once sed has made this change to the inputs.
notices() {
    generate 2 7
    while read -r table options; do
        sed "$1" "$table.yaml" >changed.yaml
        exits 0 "$FKSGEN" changed.yaml --name "$table" -o "$table.c" $options
    done <tables
    link_driver $as_c -DSIDE=1
    exits 1 ./driver
    contains err ', not '
}

# Text past 4,095 bytes stands apart from the row that names it.
long_text_may_go_unused() {
    text=$(printf '%05000d' 7)
    cat >kw.yaml <<END
value_type: string
fields: [{name: help, type: string, default: $text}]
keywords: [{key: if, when: 0, value: $text, help: short}]
END
    "$FKSGEN" kw.yaml -o kw.c "$@"
    echo 'int main(void) { return kw_find("if", 2) || kw_value("if", 2); }' >>kw.c
    $as_c kw.c -o program
    ./program
}

long_field_is_whole() {
    echo "{fields: [{name: help, type: string}], keywords: [{key: if, help: $(printf '%05000d' 7)}]}" |
        "$FKSGEN" - --name kw --static -o kw.c
    printf '%s\n' '#include "kw.c"' '#include <stdlib.h>' 'int main(void) { return atoi(kw_find("if", 2)->help) != 7; }' >main.c
    $as_c main.c -o program
    ./program
    ran kw.c
}

plain_table_has_no_addition() {
    printf 'value_type: int\nfields: [{name: f, type: int, default: 0}]\nkeywords: {if: 1, do: 2}\n' >kw.yaml
    "$FKSGEN" kw.yaml -o kw.c --header kw.h "$@"
    cat kw.h kw.c >both
    contains both kw_lookup_padded
    lacks both 'kw_(scan|prefix|lookup_str|value_at|word_length)|KW_(FIRST_POSITION|NOT_FOUND)|kw_fks_(position|tree|index|word_length|IS_WORD|when1|lookup_padded)\b'
}

check build_tools
clang=
! has clang || clang=clang
for start in ${FIRST_TABLE:-1 1002}; do
    end=$((start + ${RANDOM_TABLES:-40}))
    for first in $(seq "$start" $batch $((end - 1))); do
        check tables_agree "$first" $((first + batch < end ? first + batch - 1 : end - 1))
    done
done
check notices 's/, aliases: \[[^]]*\]//'
check notices "s/, when: '[^']*'//; s/ONLY_ON_SIDE_.//g"
check long_text_may_go_unused
check long_text_may_go_unused --standalone
check long_field_is_whole
check plain_table_has_no_addition
check plain_table_has_no_addition --standalone --static --optimize size
finish
