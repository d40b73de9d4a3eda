#!/bin/sh
# What an emitted file promises besides its answers: real constants, straight code, stable bytes.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# build_audit LEVELS SKEW FKSGEN_ARG...
build_audit() {
    flags="-DLEVELS=$1 -DSKEW=$2"
    shift 2
    "$FKSGEN" --static --name kw "$@" -o table.c
    $CC -std=c99 $STRICT_C $flags -I. -I"$ROOT/runtime" "$ROOT/tests/e2e/audit.c" -o audit
}

constants_are_real() {
    levels=$1
    shift
    build_audit "$levels" 0 "$@"
    ./audit
}

constants_are_real_in_a_large_set() {
    "$BUILD/keysets" many 0
    constants_are_real 2 keys.yaml
    constants_are_real 2 keys.yaml --optimize size
}

audit_notices_a_wrong_constant() {
    build_audit 1 1 "$ROOT/examples/c11.yaml"
    exits 1 ./audit
    contains err 'a key is in another slot'
}

classic_is_the_textbook_formula() {
    "$FKSGEN" --layout classic "$ROOT/examples/c11.yaml" -o table.c
    contains table.c '((a * x + b) % p) % m'
    contains table.c 'c11_fks_level2[44]'
}

# disassemble COMPILER FKSGEN_ARG...: the instructions of the lookup.
disassemble() {
    compiler=$1
    shift
    "$FKSGEN" --standalone --name kw "$@" -o table.c
    $compiler -O2 -fno-stack-protector -c table.c
    objdump --disassemble=kw_lookup --no-show-raw-insn table.o | awk -F '\t' 'NF > 1 { print $2 }' >code
    contains code ret
}

# No key of this set has over 16 bytes.
is_straight_code() {
    disassemble "$@" "$ROOT/examples/c11.yaml"
    lacks code '^(j|call|loop|i?div)'
}

classic_is_not() {
    disassemble "$CC" --layout classic "$ROOT/examples/c11.yaml"
    grep -q '^div' code && grep -q '^j' code
}

same_bytes_everywhere() {
    mkdir 'another place'
    cp "$ROOT/examples/sql.yaml" 'another place'
    "$FKSGEN" "$ROOT/examples/sql.yaml" -o sql.c --header sql.h
    LC_ALL=C.UTF-8 TZ=Asia/Tokyo "$FKSGEN" "$PWD/another place/sql.yaml" -o 'another place/x.c' \
        --header "$PWD/another place/sql.h"
    cmp sql.c 'another place/x.c'
    cmp sql.h 'another place/sql.h'
}

appending_changes_little() {
    example_words syscalls >kw.txt
    "$FKSGEN" kw.txt -o before.c
    echo newcall >>kw.txt
    "$FKSGEN" kw.txt -o after.c
    diff before.c after.c | grep '^>' >added
    contains added '"newcall\0"'
    [ "$(wc -l <added)" -le 12 ]
}

for example in "$ROOT"/examples/*.yaml; do
    check constants_are_real 2 "$example" --level-one random
    check constants_are_real 2 "$example" --level-one random --optimize size --seed 1
done
for example in c11 cpp20 operators sql syscalls; do
    check constants_are_real 1 "$ROOT/examples/$example.yaml"
done
check constants_are_real 1 "$ROOT/examples/cpp20.yaml" --layout flat
check constants_are_real_in_a_large_set
check audit_notices_a_wrong_constant
check classic_is_the_textbook_formula
if [ "$(uname -m)" = x86_64 ]; then
    for compiler in gcc clang; do
        command -v $compiler >/dev/null || continue
        for option in --seed=0 --level-one=random --ignore-case --layout=flat --optimize=size --family=multiply-shift; do
            check is_straight_code $compiler $option
        done
    done
    check classic_is_not
fi
check same_bytes_everywhere
check appending_changes_little
finish
