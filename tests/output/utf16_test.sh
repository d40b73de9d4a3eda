#!/bin/sh
# Tables for 16-bit text, under the sanitizers, held to a linear search of what iconv makes.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh
. tests/e2e/unit_sets.sh

units_agree() {
    make_unit_tables "$1"
    run_driver $SANITIZE
}

# Without the compiler's word on the byte order, the loads go unit by unit.
loads_by_unit_agree() {
    make_unit_tables wide
    run_driver $SANITIZE -U__BYTE_ORDER__ -DFKS_PORTABLE
}

driver_notices_a_byte_fold() {
    LAYOUTS=fks GOALS=speed CASES=true make_unit_tables wide
    sed 's/0x7fbf7fbf7fbf7fbf/0x7ebf7ebf7ebf7ebf/' fks_carter_speed_true.c >spoilt
    mv spoilt fks_carter_speed_true.c
    $CC -I. -I"$ROOT/runtime" "$driver" -o driver
    exits 1 ./driver
}

# A unit past ASCII is a word's only with non-ascii, and kw_key gives the keyword as it was written.
scans_and_keys() {
    printf '%s\n' 'key_type: utf16' 'functions: [scan, key]' "word: [a-z$1]" 'keywords: [if, café]' >kw.yaml
    "$FKSGEN" kw.yaml --static --standalone -o kw.c 2>warnings
    cat >main.c <<END
#include "kw.c"
#include <string.h>
int main(void)
{
    static const uint16_t text[] = {'i', 'f', 0x0161, ' '};
    size_t n;
    return kw_scan(text, 4, &n) != $2 || n != $3 || strcmp(kw_key(1), "caf\303\251") || kw_key_length(1) != 5;
}
END
    driver=main.c run_driver
}

# Only one way to load a word calls the helper that reads a unit.
clang_finds_no_unused_function() {
    echo '{key_type: utf16, keywords: [if, else, while]}' | "$FKSGEN" - --standalone -o kw.c
    clang -Wall -Werror -c kw.c
}

FAMILIES=carter-wegman
for set in wide middles c11; do
    check units_agree $set
done
LAYOUTS=fks
for set in windows short neighbours long many; do
    check units_agree $set
done
FORM='--level-one random' GOALS=speed check units_agree middles
check loads_by_unit_agree
! has clang || check clang_finds_no_unused_function
check driver_notices_a_byte_fold
check scans_and_keys '' 0 2
check scans_and_keys ', non-ascii' -1 3
finish
