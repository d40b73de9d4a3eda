#!/bin/sh
# Each kind of type and value that an input may have gives C that compiles cleanly and answers rightly.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# write_caller CONDITION: the table's header comes first, so it must bring all that it needs.
write_caller() {
    printf '#include "kw.h"\n#include <string.h>\nint main(void) { return !(%s); }\n' "$1" >main.c
}

generate() {
    printf '%b\n' "$1" >kw.yaml
    "$FKSGEN" --fatal-warnings --standalone kw.yaml -o kw.c --header kw.h
}

# answers YAML CONDITION: as C and as C++.
answers() {
    generate "$1"
    write_caller "$2"
    echo '#include "kw.c"' >>main.c
    $CC -std=c99 $STRICT_C main.c -o main
    ./main
    $CXX -x c++ -std=c++11 $STRICT_CXX main.c -o main
    ./main
    ran kw.c kw.h
}

# clang is the compiler that warns of braces around a scalar in the most places.
empty_set() {
    echo 'struct pair { int a, b; };' >pair.h
    answers "includes: [pair.h]\nvalue_type: $1\nkeywords: []" "$2"
    if has clang; then
        clang -std=c99 $STRICT_C -c kw.c
        clang++ -x c++ -std=c++11 $STRICT_CXX -c kw.c
    fi
}

header_may_use_standard_types() {
    echo 'struct span { size_t length; uint8_t kind; };' >span.h
    answers "includes: [span.h]\nvalue_type: struct span\nkeywords: {a: '{1, 2}'}" \
        'kw_value("a", 1).kind == 2'
}

header_may_use_the_tables_bool() {
    echo 'struct flag { bool is_set; };' >flag.h
    answers "includes: [<stdbool.h>, flag.h]\nvalue_type: struct flag\nkeywords: {a: '{true}'}" \
        'kw_value("a", 1).is_set'
}

# numbered FIRST NOT_FOUND ENUMERATORS: three keywords, numbered by a header that fksgen cannot see.
numbered() {
    printf '#include <limits.h>\nenum { %s };\n' "$3" >tokens.h
    generate "includes: [tokens.h]\nfirst_position: $1\nnot_found: $2\nkeywords: [a, b, c]"
}

numbering_compiles() {
    numbered "$@"
    $CC -std=c99 $STRICT_C -c kw.c
}

# numbering_stops REASON FIRST NOT_FOUND ENUMERATORS: with an error, and not a mere warning.
numbering_stops() {
    reason=$1
    shift
    numbered "$@"
    exits 1 $CC -c kw.c
    contains err "kw_fks_$reason"
    exits 1 $CXX -x c++ -c kw.c
    contains err "kw_fks_$reason"
}

header_may_define_bool() {
    echo 'typedef enum { false, true } bool;' >old.h
    generate 'includes: [old.h]\nvalue_type: bool\nkeywords: {a: true}'
    write_caller 'kw_value("a", 1) == true'
    $CC -std=c99 $STRICT_C main.c kw.c -o main
    ./main
}

configuration_precedes_the_library() {
    printf '#define _XOPEN_SOURCE 700\nstruct limit { size_t most; };\n' >config.h
    generate "includes: [config.h]\nvalue_type: struct limit\nkeywords: {a: '{1}'}"
    write_caller 'strnlen("abc", kw_value("a", 1).most) == 1'
    $CC -std=c99 $STRICT_C main.c kw.c -o main
    ./main
}

# The names keep their C linkage, which is what a caller compiled earlier asks for.
class_as_value() {
    printf '#include <string>\nclass Token { public: Token(int k = 0) : kind(k) {} int kind; };\n' >token.h
    generate "includes: [token.h]\nvalue_type: $1\nkeywords: {a: $2}"
    write_caller "$3"
    $CXX -x c++ -std=c++11 $STRICT_CXX main.c kw.c -o main
    ./main
    nm main | grep -w kw_value
    if has clang++; then
        clang++ -x c++ -std=c++11 $STRICT_CXX -fsyntax-only kw.c
    fi
}

# dictionary_with DEFINITIONS CONDITION
dictionary_with() {
    cat >main.c <<END
#include <stdlib.h>
static int calls;
$1
#include "fks_dict.h"
int main(void)
{
    struct fks_dict dict;
    struct fks_dict_entry *entry;
    fks_dict_init(&dict, 1);
    fks_dict_insert(&dict, "a", 1, &entry);
    const bool deleted = fks_dict_delete(&dict, "a", 1);
    fks_dict_clear(&dict);
    return !(deleted && $2);
}
END
    $CC -std=c99 $STRICT_C -I"$ROOT/runtime" main.c -o main
    ./main
    g++ -x c++ -std=c++11 $STRICT_CXX -Wuseless-cast -I"$ROOT/runtime" main.c -o main
    ./main
}

dictionary_needs_no_header() {
    cat >main.c <<'END'
typedef __SIZE_TYPE__ size_t;
typedef __UINT64_TYPE__ uint64_t;
#define NULL ((void *)0)
static uint64_t arena[64];
static size_t used;
#define FKS_DICT_MALLOC(size) (used += (size) / 8 + 1, &arena[used - (size) / 8 - 1])
#define FKS_DICT_FREE(block)
#define FKS_NO_INCLUDES
#include "fks_dict.h"
int main(void)
{
    struct fks_dict dict;
    struct fks_dict_entry *entry;
    fks_dict_init(&dict, 1);
    fks_dict_insert(&dict, "name", 4, &entry);
    return !entry || fks_dict_find(&dict, "name", 4) != entry || fks_dict_find(&dict, "na", 2);
}
END
    $CC -std=c99 -O2 -nostdinc $STRICT_C -I"$ROOT/runtime" main.c -o main
    ./main
}

check dictionary_needs_no_header
check empty_set int 'kw_value("a", 1) == 0'
check empty_set 'const char *' '!kw_value("a", 1)'
check empty_set 'struct pair' 'kw_value("a", 1).b == 0'
check answers 'value_type: "uint8_t /* range: [0, 9] */"\nkeywords: {a: 7}' 'kw_value("a", 1) == 7'
check answers 'value_type: bool\nkeywords: {a: true}' 'kw_value("a", 1) && !kw_value("b", 1)'
check answers 'value_type: int\nkeywords: {a: true, b: false}' 'kw_value("a", 1) == 1'
check answers 'fields:
  - {name: flag, type: bool}
  - {name: file, type: FILE *, default: !!null ~}
  - {name: size, type: ssize_t, default: INT_MAX}
  - {name: time, type: time_t, default: 0}
  - {name: signal, type: sig_atomic_t, default: 0}
  - {name: unit, type: char16_t, default: 0}
  - {name: wide, type: wint_t, default: 0}
keywords: {a: {flag: true}}' 'kw_find("a", 1)->flag && !kw_find("a", 1)->file'
check header_may_use_standard_types
check header_may_use_the_tables_bool
check header_may_define_bool
check configuration_precedes_the_library
check class_as_value Token 'Token(7)' 'kw_value("a", 1).kind == 7 && kw_value("b", 1).kind == 0'
check class_as_value std::string "'\"x\"'" 'kw_value("a", 1) == "x" && kw_value("b", 1).empty()'

check answers "fields:
  - {name: bits, type: 'unsigned:3'}
  - {name: more, type: 'unsigned int : 2', default: 3}
  - {name: pair, type: 'int[2]'}
keywords: {a: {bits: 5, pair: '{1, 2}'}}" \
    'kw_entries[0].bits == 5 && kw_entries[0].more == 3 && kw_entries[0].pair[1] == 2'
check answers "value_type: char\nkeywords: {a: \"'x'\", b: \"'\\\\\\\\n'\"}" \
    "kw_value(\"a\", 1) == 'x' && kw_value(\"b\", 1) == 10"

check answers 'value_type: string\ndefault: other\nkeywords:\n  a: !!null\n  b: !!null null\n  c: "null"' \
    '!kw_value("a", 1) && !kw_value("b", 1) && !strcmp(kw_value("c", 1), "null") && kw_value("d", 1)'
check answers 'value_type: string
default: !!null
fields: [{name: help, type: string, default: !!null ~}, {name: note, type: string}]
keywords: [{key: a, note: !!null ~}, {key: b, value: x, help: y, note: z}]' \
    '!kw_value("a", 1) && !kw_value("c", 1) && !kw_entries[0].help && !kw_entries[0].note &&
     kw_value("b", 1) && kw_entries[1].help'

check answers "fields: [{name: aliases, type: string}, {name: when, type: int}]
keywords:
  - key: a
    aliases: b, c
    when: 0" \
    'kw_lookup("a", 1) == 0 && kw_lookup("b, c", 4) < 0 && !strcmp(kw_entries[0].aliases, "b, c") &&
     kw_entries[0].when == 0'

check numbering_compiles FIRST NAME 'NAME = 9, FIRST'
check numbering_compiles FIRST NAME 'FIRST = 10, NAME = 13'
check numbering_compiles FIRST NAME 'NAME, FIRST = INT_MAX - 2'
check numbering_stops not_found_is_a_position FIRST NAME 'FIRST = 10, NAME = 10'
check numbering_stops not_found_is_a_position 10 NAME 'NAME = 12'
check numbering_stops not_found_is_a_position FIRST -1 'FIRST = -2'
check numbering_stops positions_overflow FIRST NAME 'NAME, FIRST = INT_MAX - 1'

check dictionary_with '#define FKS_DICT_FREE(block) (calls++, free(block))' 'calls == 2'
check dictionary_with '#define FKS_DICT_MALLOC(size) (calls++, malloc(size))' 'calls == 2'
check dictionary_with '#define FKS_DICT_MALLOC(size) (calls++, malloc(size))
#define FKS_DICT_FREE(block)' 'calls == 2'
finish
