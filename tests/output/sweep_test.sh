#!/bin/sh
# Many more sets under every combination of settings: real, random, integer and large ones.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh

example_agrees() {
    # Entities such as Aacute and aacute differ only in case.
    example_words "$1" | sort -fu >words
    make_tables stdin 0 <words
    run_driver $SANITIZE
}

# From 262,144 keys, no words are stored.
huge_agrees() {
    { seq -f 'k%.0f' 262144 && seq -f 'a long key: %.0f, to its end' 99; } >words
    "$FKSGEN" --format words --name kw --static words -o kw.c
    cat >main.c <<'END'
#include "kw.c"
#include <stdio.h>
int main(void)
{
    char s[64];
    for (int i = -99; i < 300000; i++) {
        const int n = sprintf(s, i < 0 ? "a long key: %d, to its end" : "k%d", i < 0 ? -i : i);
        const int position = i < 0 ? 262143 - i : i <= 262144 ? i - 1 : -1;
        if (kw_lookup(s, (size_t)n) != position || kw_lookup(s + 1, (size_t)n - 1) != -1)
            return 1;
    }
    return 0;
}
END
    driver=main.c run_driver
}

longest_agrees() {
    FAMILIES=carter-wegman GOALS=speed agrees longest
}

many_agree() {
    GOALS=speed CASES=false agrees "$1"
}

many_agree_ignoring_case() {
    LAYOUTS=fks FAMILIES=carter-wegman CASES=true agrees many
}

check huge_agrees
check longest_agrees
for set in c11 cpp20 sql syscalls html-entities; do
    check example_agrees $set
done
for number in $(seq "${RANDOM_SETS:-12}"); do
    check agrees random "$number"
done
for type in uint32 uint64 int32 int64; do
    for set in none edges low high; do
        check agrees $type-$set
    done
done
for set in many uint32-many int64-many; do
    check many_agree $set
done
check many_agree_ignoring_case
finish
