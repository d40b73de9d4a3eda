#!/bin/sh
# How gperf mode reads its command line, which must not depend on the C library.
. tests/lib.sh
unset POSIXLY_CORRECT

inputs() {
    printf '%s\n' if else while | tee k.gperf ./-t >./--
}

# means 'PLAIN WORDS' ARG...: gperf reads both command lines alike, and so do we.
# shellcheck disable=SC2086 # a list of words
means() {
    plain=$1
    shift
    inputs
    for tool in gperf "$FKSGEN-gperf"; do
        "$tool" $plain <k.gperf >expected
        "$tool" "$@" <k.gperf >found
        grep -v 'Command-line:' expected >a
        grep -v 'Command-line:' found | diff a -
    done
}

# refuses MESSAGE ARG...: so does gperf.
refuses() {
    message=$1
    shift
    inputs
    exits 1 gperf "$@"
    exits 2 "$FKSGEN-gperf" "$@"
    holds err "fksgen: error: $message"
    [ ! -s out ]
}

misused() {
    refuses "unknown, ambiguous or misused option '$1'; see 'fksgen-gperf --help'" "$1" k.gperf
}

two_inputs() {
    first=$1 second=$2
    shift 2
    refuses "more than one input: $first and $second; to name the output, use --output-file" "$@"
}

posixly() {
    export POSIXLY_CORRECT=
    "$@"
}

# Every start of every long option of gperf's, with a value and without.
abbreviations_agree() {
    printf '%s\n' --lookup-fn-name --hash-fn-name --compare-strlen --optimized-collision-resolution >names
    gperf --help | grep -oE -- '--[a-z][a-z-]+' >>names
    awk '{ for (n = 3; n <= length; n++) print substr($0, 1, n) "\n" substr($0, 1, n) "=1" }' names |
        grep -vx -- --optimize=1 | sort -u >starts
    [ "$(wc -l <starts)" -gt 700 ]
    for tool in gperf "$FKSGEN-gperf"; do
        while read -r start; do
            "$tool" "$start" 1 --version >out 2>&1 && verdict=takes || verdict=refuses
            echo "$start $verdict"
        done <starts >"${tool##*/}.verdicts"
    done
    diff gperf.verdicts fksgen-gperf.verdicts
}

optimizes_for() {
    goal=$1
    shift
    inputs
    "$FKSGEN-gperf" -I "$@" k.gperf >table.c
    sed '/^ \*\//q' table.c >comment
    contains comment "optimize $goal"
    echo 'int main(void) { return !in_word_set("while", 5) || in_word_set("whale", 5); }' >>table.c
    $CC table.c -o program
    ./program
}

optimize_has_no_declaration() {
    printf '%s\n' %optimize=size %% if >k.gperf
    exits 1 "$FKSGEN-gperf" k.gperf
    contains err "k.gperf:1:1: error: unknown declaration 'optimize'"
}

wrong_goal="optimize cannot be 'small'; expected speed, size or clarity"

check means '-N find k.gperf' -Nfind k.gperf
check means '-N find k.gperf' --lookup-function-name=find k.gperf
check means '-N find k.gperf' --lookup-function-name find k.gperf
check means '-N find k.gperf' --lookup-fn-name=find k.gperf
check means '-N find k.gperf' --lookup-f=find k.gperf
check means '-N find k.gperf' -N lost k.gperf -N find
check means '-C -G -N find k.gperf' -CGNfind k.gperf
check means '-C -G -N find k.gperf' -CGN find k.gperf
check means '-N CG k.gperf' -NCG k.gperf
check means '-l -G k.gperf' --compare-strl --glo k.gperf
check means '-e=l k.gperf' --delimiters==l k.gperf
check means 'k.gperf' --constants-prefix= k.gperf
check means '-C k.gperf' -e -- k.gperf -C
check means '-C k.gperf' k.gperf -C --
check two_inputs - k.gperf - -C k.gperf
check means '-C -- -t' -C -- -t
check means '-- --' -- --
check means --version k.gperf second -Cvy --unknown
check posixly means '-C k.gperf' -C -- k.gperf
check posixly two_inputs k.gperf -C k.gperf -C
check posixly two_inputs k.gperf -- k.gperf --
check two_inputs k.gperf -t k.gperf -C -- -t third
check refuses '-CN needs a value' k.gperf -CN
check refuses '--lookup needs a value' k.gperf --lookup
check refuses "unknown option '-y'; see 'fksgen-gperf --help'" a b -Cy --version
check refuses "unknown option '-:'; see 'fksgen-gperf --help'" -: k.gperf
check refuses "unknown option '--'; see 'fksgen-gperf --help'" -C- k.gperf
check misused --compare
check misused --enum=1
check misused --enum=
check misused --enums
check misused --=1
check misused ---
check abbreviations_agree

check optimizes_for speed
check optimizes_for size --optimize=size
check optimizes_for speed --optimize=size --optimize=speed
check means '-O k.gperf' --opt k.gperf
check means '-O k.gperf' --optimize k.gperf
check means '-O k.gperf' --optimized k.gperf
check two_inputs size k.gperf --optimize size k.gperf
check misused --optimiz=size
check misused --optimized=size
check refuses "$wrong_goal" --optimize=small k.gperf
check refuses "optimize cannot be ''; expected speed, size or clarity" --optimize= k.gperf
check optimize_has_no_declaration
finish
