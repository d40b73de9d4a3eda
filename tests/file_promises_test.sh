#!/bin/sh
# What an emitted file promises besides its answers: real constants, straight code, stable bytes.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# build_audit LEVELS SKEW FKSGEN_ARG...
build_audit() {
    flags="-DLEVELS=$1 -DSKEW=$2"
    shift 2
    "$FKSGEN" --static --name kw "$@" -o emitted.c
    ! grep -q 'p = 65537' emitted.c || contains emitted.c 'slot = start + kw_fks_hash('
    sed '/^FKS_INLINE uint16_t kw_fks_hash/,/^}/d; s/kw_fks_hash(/exact_slot(/' emitted.c >table.c
    ! grep -q kw_fks_lookup_padded table.c || flags="$flags -DPADDED"
    $CC -std=c99 $STRICT_C -Wno-missing-field-initializers $flags -I. -I"$ROOT/runtime" "$ROOT/tests/e2e/audit.c" -o audit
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
    build_audit 1 1 "$ROOT/examples/c11.yaml" "$@"
    exits 1 ./audit
    contains err 'a key is in another slot'
}

classic_is_the_textbook_formula() {
    "$FKSGEN" --layout classic "$ROOT/examples/c11.yaml" -o table.c
    contains table.c '(a * x + b) % p % m'
    contains table.c 'c11_fks_level2[44]'
}

# disassemble COMPILER FKSGEN_ARG...: the instructions of the lookup.
disassemble() {
    compiler=$1
    shift
    "$FKSGEN" --standalone --name kw "$@" -o table.c
    $compiler -O2 -fno-stack-protector -c table.c
    objdump --disassemble="${symbol:-kw_lookup}" --no-show-raw-insn table.o | awk -F '\t' 'NF > 1 { print $2 }' >code
    contains code ret
}

# No key of this set has over 16 bytes.
is_straight_code() {
    disassemble "$@" "$ROOT/examples/c11.yaml"
    lacks code '^(j|call|loop|i?div)'
}

padded_is_straight_code() {
    symbol=kw_lookup_padded is_straight_code "$@" --functions lookup_padded
}

value_at_is_straight_code() {
    echo '{value_type: int, first_position: 258, default: 7, keywords: {if: 300, do: 400}}' >kw.yaml
    symbol=kw_value_at disassemble "$1" kw.yaml --functions value_at
    lacks code '^(j|call)'
}

portable_is_straight_code() {
    is_straight_code "$1 -DFKS_PORTABLE"
    lacks code 'rsp'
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

# appending_changes_little EXAMPLE: the median of the lines that are new or changed, over nine words.
appending_changes_little() {
    example_words "$1" >list
    "$FKSGEN" --format words - <list >before.c
    for word in ox yak lynx otter badger buffalo antelope armadillo rhinoceros; do
        { cat list && echo $word; } | "$FKSGEN" --format words - >after.c
        contains after.c "\"$word"
        diff before.c after.c | grep -c '^>'
    done | sort -n >counts
    [ "$(wc -l <counts)" -eq 9 ] && [ "$(sed -n 5p counts)" -le 8 ]
}

# is_short LINES FKSGEN_ARG...
is_short() {
    limit=$1
    shift
    "$FKSGEN" --standalone "$@" -o table.c
    [ "$(wc -l <table.c)" -le "$limit" ] || fail "$(wc -l table.c)"
}

four_keywords_are_short() {
    printf '%s\n' "$@" >kw.txt
    is_short 200 kw.txt
}

runtime_is_short() {
    [ "$("$FKSGEN" --print-runtime | wc -l)" -le 350 ]
}

# Each helper that a standalone file defines is named again, and it defines none of the runtime's names.
carries_only_what_it_calls() {
    "$FKSGEN" --standalone --name kw "$@" -o table.c
    grep -oE '\bkw_fks_[A-Za-z0-9_]+' table.c | sort | uniq -u | grep -vE '_(needs_ASCII|fits)$' >unused || true
    lacks unused .
    lacks table.c '\b(fks_[a-z_]+\(|SPDX|__vector_size__)'
}

# takes_level_one LEVEL COMMENT FKSGEN_ARG...
takes_level_one() {
    level=$1 comment=$2
    shift 2
    exits 0 "$FKSGEN" --stats "$@"
    contains err "level one          $level"
    contains out "Level one is $comment"
}

one_length_draws() {
    seq -f 'w%.0f' 1000 1999 >kw.txt
    takes_level_one random 'drawn at random' kw.txt
}

short_keys_take_one_word() {
    printf '%s\n' 'if' 'else' continue >kw.txt
    "$FKSGEN" kw.txt -o table.c
    contains table.c 'word[0]'
    lacks table.c 'word\[1\] ='
}

# is_narrow FKSGEN_ARG...
is_narrow() {
    "$FKSGEN" "$@" -o table.c --header table.h
    awk 'length > 100' table.c table.h >wide
    lacks wide .
}

# A file whose functions can all use the padded lookup holds each keyword once, as text.
padded_file_is_text() {
    "$FKSGEN" "$ROOT/examples/c11.yaml" --functions "$1" -o table.c
    lacks table.c 'ROW\('
    [ "$(grep -c _Static_assert table.c)" -eq 1 ]
    contains table.c '"_Static_assert'
}

# object_bytes FKSGEN_ARG...: the code and data of the whole file.
object_bytes() {
    "$FKSGEN" --standalone --name kw "$@" -o table.c
    $CC -O2 -fno-asynchronous-unwind-tables -c table.c
    size table.o | awk 'NR == 2 { print $4 }'
}

size_is_no_larger() {
    default=$(object_bytes "$@")
    small=$(object_bytes "$@" --optimize size)
    [ "$small" -le "$default" ] || fail "$small bytes for size, and $default by default"
}

# size_is_no_larger_for KEY_TYPE KEY...
size_is_no_larger_for() {
    type=$1
    shift
    printf '%s\n' "$@" >kw.txt
    size_is_no_larger kw.txt --key-type "$type"
    size_is_no_larger kw.txt --key-type "$type" --functions lookup
    [ "$type" = string ] || return 0
    size_is_no_larger kw.txt --functions lookup --ignore-case
    size_is_no_larger kw.txt --functions scan
}

formatter_leaves_it_alone() {
    "$FKSGEN" "$ROOT/examples/sql.yaml" -o table.c --header table.h
    for file in table.c table.h; do
        clang-format --style=LLVM $file | cmp - $file
    done
}

for example in "$ROOT"/examples/*.yaml; do
    check constants_are_real 2 "$example" --level-one random
    check constants_are_real 2 "$example" --level-one random --optimize size --seed 1
done
for example in c11 cpp20 operators sql syscalls; do
    check constants_are_real 1 "$ROOT/examples/$example.yaml"
    check constants_are_real 1 "$ROOT/examples/$example.yaml" --functions lookup_padded,key
done
check constants_are_real 1 "$ROOT/examples/c11.yaml" --optimize size
check constants_are_real 1 "$ROOT/examples/cpp20.yaml" --layout flat
check constants_are_real_in_a_large_set
check audit_notices_a_wrong_constant
check audit_notices_a_wrong_constant --optimize size
check classic_is_the_textbook_formula
if [ "$(uname -m)" = x86_64 ]; then
    for compiler in gcc clang; do
        command -v $compiler >/dev/null || continue
        for option in --seed=0 --level-one=random --ignore-case --layout=flat --family=multiply-shift; do
            check is_straight_code $compiler $option
        done
        check padded_is_straight_code $compiler
        check padded_is_straight_code $compiler --ignore-case
        check portable_is_straight_code $compiler
        check value_at_is_straight_code $compiler
    done
    check classic_is_not
fi
check same_bytes_everywhere
for example in c11 cpp20 syscalls; do
    check appending_changes_little $example
done
check four_keywords_are_short 'if' 'else' 'while' return
check four_keywords_are_short 'do' break continue _Static_assert
check is_short 280 "$ROOT/examples/c11.yaml"
check is_short 220 "$ROOT/examples/c11.yaml" --functions lookup
check runtime_is_short
for example in "$ROOT"/examples/*.yaml; do
    check carries_only_what_it_calls "$example"
    check carries_only_what_it_calls "$example" --optimize size --functions lookup
    for option in --standalone --optimize=size --level-one=random --layout=classic; do
        check is_narrow "$example" $option
    done
done
check size_is_no_larger_for string 'if' 'else' 'while' return
check size_is_no_larger_for string x
check size_is_no_larger_for string a b c d e f g h
check size_is_no_larger_for string no a_keyword_that_is_far_longer_than_the_other_one
check size_is_no_larger_for uint32 22 80 443
# shellcheck disable=SC2046 # one word a key
check size_is_no_larger_for uint32 $(seq 1 7 140)
check size_is_no_larger_for uint64 0 0x100000000
check size_is_no_larger_for int64 -1 0x100000000
for example in c11 sql html-entities ports; do
    check size_is_no_larger "$ROOT/examples/$example.yaml"
done
check takes_level_one length "the key's length" "$ROOT/examples/c11.yaml"
check takes_level_one random 'drawn at random' "$ROOT/examples/c11.yaml" --level-one random
check one_length_draws
check short_keys_take_one_word
check padded_file_is_text scan
check padded_file_is_text lookup_padded,key,word_length
if command -v clang-format >/dev/null; then
    check formatter_leaves_it_alone
fi
finish
