#!/bin/sh
# The user's own header: headers, config_header, and token, which holds a table to its names.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

input() {
    printf '%s\n' 'name: kw' "$@" >kw.yaml
}

# answers CONDITION OPTION...: as C and as C++.
answers() {
    condition=$1
    shift
    "$FKSGEN" --fatal-warnings --standalone kw.yaml -o kw.c --header kw.h "$@"
    printf '#include "kw.h"\n#include <string.h>\nint main(void) { return !(%s); }\n' "$condition" >main.c
    for compile in "$CC -std=c99 $STRICT_C" "$CXX -xc++ -std=c++11 $STRICT_CXX -Wno-zero-as-null-pointer-constant"; do
        $compile main.c kw.c -o main
        ./main
    done
    ran kw.c kw.h
}

config_header_comes_first() {
    printf '#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif\n' >config.h
    echo 'typedef uint16_t flag; enum { WIDTH = sizeof(size_t) };' >flag.h
    input 'config_header: config.h' 'headers: [flag.h, <fcntl.h>]' 'value_type: long' 'keywords: {a: O_DIRECT + WIDTH}'
    answers 'kw_value("a", 1) == O_DIRECT + WIDTH' "$@"
    grep '^#' kw.h | sed '1,2d; /FKS_NO_INCLUDES/d; /^#endif/d' | head -n 5 >lines
    holds lines '#include "config.h"' '#include <stddef.h>' '#include <stdint.h>' '#include "flag.h"' '#include <fcntl.h>'
    lacks kw.h 'pragma|undef'
}

bool_follows_the_headers() {
    echo 'enum { NOTHING };' >own.h
    input 'headers: [own.h]' 'value_type: bool' 'keywords: {a: true}'
    answers 'kw_value("a", 1) && !kw_value("b", 1)' "$@"
}

limits_are_there() {
    input 'value_type: long' 'keywords: {a: INT_MAX}'
    answers 'kw_value("a", 1) > 32766' "$@"
}

tokens_are_values() {
    echo 'enum kind { T_NAME, T_WHILE = 7, T_PLUS, T_IF = 30, OTHER };' >token.h
    input 'headers: [token.h]' 'value_type: enum kind' 'default: T_NAME' 'token: T_{ID}' \
        'functions: [value, key, position_of]' "keywords: [if, while, {key: '+', id: PLUS}, {key: do, value: OTHER}]"
    answers 'kw_value("if", 2) == T_IF && kw_value("+", 1) == T_PLUS && kw_value("do", 2) == OTHER &&
        kw_value("x", 1) == T_NAME && !strcmp(kw_key(kw_position_of(T_WHILE)), "while") && kw_position_of(T_NAME) == -1' "$@"
}

# tokens_are_text FUNCTION CALL
tokens_are_text() {
    input 'value_type: string' 'token: k_{key}' "functions: [$1]" 'keywords: [If, do]'
    answers "!strcmp($2, \"k_If\")"
}

# drift_stops_the_build SETTING OPTION...
drift_stops_the_build() {
    input 'headers: [token.h]' 'first_position: T_IF' 'not_found: T_ID' 'token: T_{ID}' "$1" \
        'keywords: [if, else, while, {key: asm, when: defined(WITH_ASM)}]'
    shift
    echo 'enum { T_ID, T_IF, T_ELSE, T_WHILE };' >token.h
    answers 'kw_lookup("else", 4) == T_ELSE && kw_lookup("asm", 3) == T_ID' "$@"
    exits 1 $CC -DWITH_ASM -c kw.c
    contains err T_ASM
    echo 'enum { T_ID, T_IF, T_NEW, T_ELSE, T_WHILE };' >token.h
    for compile in "$CC" "$CXX -xc++"; do
        exits 1 $compile -c kw.c
        grep 'error.*T_ELSE' err
        lacks err 'error.*T_IF_'
    done
}

# The names may be of any integer type, and no cast of ours may be called useless.
any_type_numbers() {
    printf '#define FIRST %s\n#define NONE %s\n' "$1" "$2" >token.h
    input 'headers: [token.h]' 'first_position: FIRST' 'not_found: NONE' 'keywords: [if, else]'
    answers 'kw_lookup("else", 4) == 259 && kw_lookup("x", 1) == 7 && *kw_key(258) == 105'
    ! has g++ || g++ -xc++ -Wuseless-cast -Werror -c kw.c
}

# wrong_numbers_stop_the_build FIRST NONE NAME
wrong_numbers_stop_the_build() {
    printf '#define FIRST %s\n#define NONE %s\n' "$1" "$2" >token.h
    input 'headers: [token.h]' 'first_position: FIRST' 'not_found: NONE' 'keywords: [if, else]'
    for goal in speed clarity; do
        "$FKSGEN" --standalone --optimize $goal kw.yaml -o kw.c
        exits 1 $CC -c kw.c
        contains err "$3"
    done
}

for goal in speed clarity; do
    check config_header_comes_first --optimize $goal
    check bool_follows_the_headers --optimize $goal
    check limits_are_there --optimize $goal
    check tokens_are_values --optimize $goal
    check drift_stops_the_build 'enum: false' --optimize $goal
done
check drift_stops_the_build 'enum: true'
check tokens_are_text value 'kw_value("If", 2)'
check tokens_are_text value_at 'kw_value_at(0)'
check any_type_numbers 258 7
check any_type_numbers 258U 7L
check any_type_numbers 258L 7U
check wrong_numbers_stop_the_build 258 259 not_found_is_a_position
check wrong_numbers_stop_the_build 2147483647 0 positions_overflow
finish
