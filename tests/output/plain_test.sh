#!/bin/sh
# What a file for `optimize: clarity` promises its reviewer. combinations_test.sh checks its answers.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# input SETTING...: the keywords of C11, each with a value.
input() {
    {
        printf '%s\n' 'name: kw' 'optimize: clarity' 'value_type: int' 'default: -1' "$@" 'keywords:'
        example_words c11 | awk '{ print "  - {key: " $0 ", value: " 1000 + NR "}" }'
    } >kw.yaml
}

# is_true COMPILER CONDITION: in a program that includes kw.c.
is_true() {
    printf '#include "kw.c"\nint main() { return !(%s); }\n' "$2" >main.c
    $1 $SANITIZE main.c -o main
    ./main
    ran kw.c
}

spelling_and_value_share_a_line() {
    input 'functions: [value]' "$@"
    echo '  - {key: asm, value: 7777, aliases: [__asm]}' >>kw.yaml
    "$FKSGEN" kw.yaml -o kw.c
    grep -w 7777 kw.c >lines
    holds lines '    {"asm", 7777},' '    {"__asm", 7777},'
    [ "$(grep -cw 'typedef"' kw.c)" -le 1 ]
    $CXX -xc++ -std=c++17 $STRICT_CXX -O2 -fPIC -c kw.c
    objdump -h kw.o >sections
    lacks sections '\.data\.rel'
}

a_public_array_names_the_spellings() {
    input
    echo '  - {key: asm, value: 7777, aliases: [__asm, __asm__]}' >>kw.yaml
    "$FKSGEN" kw.yaml -o kw.c
    grep -w 7777 kw.c >line
    contains line '/* asm, __asm, __asm__ */'
    is_true "$CC" 'kw_values[44] == 7777 && kw_value("__asm", 5) == 7777'
}

# Rows as wide as the one long keyword would take 45 times its length.
a_long_keyword_widens_no_row() {
    input 'functions: [value]' 'arrays: false'
    printf '  - {key: %0200d, value: 1}\n' 0 >>kw.yaml
    "$FKSGEN" kw.yaml -o kw.c
    is_true "$CC" 'sizeof kw_fks_keywords < 45 * 100 && kw_value("if", 2) == 1016'
}

# A keyword at the end renumbers no row. Its length has a free slot, so no other bucket moves.
an_insertion_stays_in_its_bucket() {
    input 'functions: [value]' 'arrays: false' "family: $1"
    "$FKSGEN" kw.yaml -o before.c
    echo '  - {key: typeid, value: 1}' >>kw.yaml
    "$FKSGEN" kw.yaml -o after.c
    exits 1 diff before.c after.c
    grep '^>' out | grep -v 'KW_COUNT 45\|"typeid"' >index
    lacks index '^> +/\* +([0-3]|[7-9]|1[0-9]) \*/'
}

candidate_holds_no_keyword() {
    input 'functions: [candidate]' "$@"
    "$FKSGEN" kw.yaml -o kw.c
    contains kw.c kw_candidate
    lacks kw.c 'volatile|\b1033\b|memcmp|string\.h'
    is_true "$CC" 'kw_candidate("volatile", 8) == 32 && kw_candidate(NULL, 0) < KW_COUNT'
}

# candidate_is_refused KEYWORD REASON
candidate_is_refused() {
    echo "{functions: [candidate], keywords: [$1]}" >kw.yaml
    exits 1 "$FKSGEN" kw.yaml
    contains err "$2"
}

# is_constexpr PREFIX SETTING...: PREFIX goes before each string literal.
is_constexpr() {
    prefix=$1
    shift
    input 'namespace: a' 'constexpr: true' 'fields: [{name: n, type: size_t, default: 4}]' \
        'functions: [lookup, key, value, value_at, find, position_of, scan, lookup_str, candidate]' "$@"
    "$FKSGEN" kw.yaml --static -o kw.c
    grep -v '^#include' kw.c >code
    lacks code '^#|\btemplate\b'
    sed "s/@/$prefix/g" >>kw.c <<'END'
static_assert(a::kw_lookup(@"else") == 9 && a::kw_lookup(@"elze") == -1 && a::kw_lookup(nullptr, 0) == -1);
static_assert(a::kw_value(@"if") == 1016 && a::kw_value_at(44) == -1 && a::kw_position_of(1002) == 1);
static_assert(a::kw_find(@"do")->n == 4 && a::kw_lookup_str(@"auto") == 0 && a::kw_key_length(1) == 5);
END
    echo '#include "kw.c"' >main.cc
    for compiler in $compilers; do
        $compiler -std=c++17 $STRICT_CXX -fsyntax-only main.cc
    done
}

constexpr_needs_a_namespace() {
    input 'constexpr: true'
    exits 1 "$FKSGEN" kw.yaml
    contains err "set 'namespace'"
}

# In C++, a member of the table's rows would hide a type of the same name.
a_type_may_have_a_members_name() {
    echo "typedef int $1;" >type.h
    echo "{name: kw, optimize: clarity, arrays: false, headers: [type.h], value_type: $1, keywords: {if: 7}}" |
        "$FKSGEN" - -o kw.c
    is_true "$CXX -xc++" 'kw_value("if", 2) == 7'
}

a_value_takes_no_other_column() {
    echo 'struct point { int x, y; };' >type.h
    echo '{name: kw, optimize: clarity, arrays: false, headers: [type.h], value_type: struct point, keywords: {abc: 0}}' |
        "$FKSGEN" - -o kw.c
    lacks kw.c pragma
    is_true "$CC" 'kw_value("abc", 3).y == 0 && kw_key_length(0) == 3'
}

compilers=$CXX
! has clang++ || compilers="$compilers clang++"
check spelling_and_value_share_a_line 'arrays: false'
check spelling_and_value_share_a_line 'namespace: a'
check spelling_and_value_share_a_line 'namespace: a' 'constexpr: true' 'family: multiply-shift'
check a_public_array_names_the_spellings
check a_long_keyword_widens_no_row
check an_insertion_stays_in_its_bucket carter-wegman
check an_insertion_stays_in_its_bucket multiply-shift
check candidate_holds_no_keyword
check candidate_holds_no_keyword 'layout: classic'
check candidate_is_refused '{key: if, aliases: [iff]}' 'an alias has no row'
check candidate_is_refused '{key: if, when: A}' "drop 'when'"
check is_constexpr ''
check is_constexpr u 'key_type: utf16' 'ignore_case: true'
check is_constexpr u 'key_type: utf16' 'layout: classic'
check a_value_takes_no_other_column
check constexpr_needs_a_namespace
check a_type_may_have_a_members_name text
check a_type_may_have_a_members_name value
finish
