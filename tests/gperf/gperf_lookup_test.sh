#!/bin/sh
# The stand-in's lookup on each shape of set, and the output for a bare word list in its includer.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# agrees OPTION KEYWORD...: with a plain search, on each keyword with any one byte changed, and cut short.
agrees() {
    option=$1
    shift
    printf '%s\n' "$@" >words
    "$FKSGEN-gperf" $option words >table.c
    sed 's/.*/"&",/' words >words.h
    compare=memcmp
    [ "$option" != --ignore-case ] || compare=strncasecmp
    $CC -std=c99 $STRICT_C -Wno-missing-prototypes $SANITIZE -I. -DCOMPARE=$compare \
        "$ROOT/tests/gperf/near_misses.c" -o driver
    ./driver
    ran table.c
}

# Two keywords of each length, which start with the given letters.
lengths() {
    seq "$2" "$3" | awk -v first="$1" '{
        print substr(substr(first, 1, 1) "abcdefghijklmnopqrstuvwxyz_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_01234567", 1, $0)
        if ($0 > 1) print substr(substr(first, 2, 1) "zyxwvutsrqponmlkjihgfedcba_9876543210zyxwvutsrqponmlkjihgfedcba_98765432", 1, $0)
    }'
}

clarity_is_plain() {
    # shellcheck disable=SC2046 # each line is a keyword
    agrees --optimize=clarity $(lengths pq 1 16)
    lacks table.c '__asm__|__builtin|__attribute__'
}

# includer_compiles COMPILER BEFORE AFTER
includer_compiles() {
    printf '%s\n' if else while | "$FKSGEN-gperf" >table.c
    printf '%s\n' "$2" '#include "table.c"' "$3" 'int main(void) { return !in_word_set("if", 2); }' >main.c
    $1 -Wall -Werror main.c -o main
    ./main
    ran table.c
}

# shellcheck disable=SC2046 # each line is a keyword
for option in -C --ignore-case; do
    check agrees $option $(lengths pq 1 3)
    check agrees $option $(lengths pq 1 8) '[' '{' '@a' 'a_b'
    check agrees $option $(lengths pp 4 16)
    check agrees $option $(lengths pq 8 8)
    check agrees $option $(lengths pq 8 24)
    check agrees $option $(lengths pq 2 64)
    check agrees $option $(lengths pq 1 70)
done
check clarity_is_plain
check agrees -C axbxcxdxe aybxcxdxe axbycxdxe axbxcydxe axbxcxdye

macros=$(printf '#define %s 3\n' size n word head tail first last x i slot bucket text at end key)
for compiler in "$CC" "$CXX -xc++"; do
    check includer_compiles "$compiler" "$macros" ''
    check includer_compiles "$compiler" '' 'char padded[FKS_PADDING + CHAR_BIT]; uint32_t most = INT_MAX;'
    check includer_compiles "$compiler" '#define MAX_INPUT 7' 'char kept[MAX_INPUT == 7 && INT_MAX ? 1 : -1];'
    check includer_compiles "$compiler" '#define CHAR_MAX 7' 'char kept[CHAR_MAX == 7 ? 1 : -1];'
done
check includer_compiles "$CC" '' 'uint_fast8_t small = UINT8_MAX;'
finish
