# shellcheck shell=sh
# Holds another host's generator, which the function `other` runs, to this machine's.
. tests/lib.sh

# same ARG...: both succeed, and print the same bytes on both streams.
same() {
    "$FKSGEN" "$@" >expected 2>expected.err || fail "$(cat expected.err)"
    exits 0 other "$@"
    cmp expected out
    cmp expected.err err
}

word_lists_agree() {
    example_words sql >kw.txt
    printf 'caf\303\251\n\346\227\245\346\234\254\n' >>kw.txt
    for layout in fks flat classic; do
        same kw.txt --layout $layout --stats
    done
    same kw.txt --optimize size --stats
    same kw.txt --ignore-case --enum --standalone --family multiply-shift --seed 18446744073709551615
    same kw.txt --static --functions lookup,key,lookup_str,scan,prefix
    printf '%s\n' 0 80 4294967296 18446744073709551615 >numbers.txt
    same numbers.txt --key-type uint64
    seq -300 7 300 >signed.txt
    same signed.txt --key-type int64
    seq 50000 >many.txt
    same many.txt
}

# The input's own code and its #line directives are in the output too.
gperf_inputs_agree() {
    cp "$ROOT"/tests/gperf/*.gperf .
    agreed=0
    for input in *.gperf; do
        for options in -D '-D -t --optimize=size'; do
            # shellcheck disable=SC2086 # a list of words
            set -- --gperf $options "$input"
            "$FKSGEN" "$@" >expected 2>&1 || [ $? -ne 1 ] || continue # only a refusal is left out
            same "$@"
            agreed=$((agreed + 1))
        done
    done
    [ $agreed -ge 25 ]
}

diagnostics_agree() {
    printf 'caf\303\251\nif\ncaf\303\251\n' >kw.txt
    exits 1 "$FKSGEN" kw.txt
    mv err expected
    exits 1 other kw.txt
    cmp expected err
}

random_seeds_differ() {
    example_words c11 >kw.txt
    other kw.txt --seed random -o a.c
    other kw.txt --seed random -o b.c
    exits 1 cmp a.c b.c
    must "$FKSGEN" kw.txt --seed "$(sed -n 's/^ \*.* seed //p' a.c)" | cmp - a.c
}

check_same_output() {
    check word_lists_agree
    check gperf_inputs_agree
    check diagnostics_agree
    check random_seeds_differ
}
