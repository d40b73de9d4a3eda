#!/bin/sh
# The command line: options, exit statuses, and what is printed where.
. tests/lib.sh

c11=$ROOT/examples/c11.yaml

success_is_silent() {
    exits 0 "$FKSGEN" "$c11" --output a.c
    [ ! -s out ]
    [ ! -s err ]
    must "$FKSGEN" "$c11" | cmp - a.c
    "$FKSGEN" -ob.c -- "$c11"
    cmp a.c b.c
}

# misuse MESSAGE ARG...
misuse() {
    message=$1
    shift
    exits 2 "$FKSGEN" "$@"
    holds err "fksgen: error: $message"
    [ ! -s out ]
}

information() {
    must "$FKSGEN" --version | grep -Ex 'fksgen [0-9]+\.[0-9]+\.[0-9]+'
    must "$FKSGEN" --help | grep -x 'Usage: fksgen \[OPTION\]... INPUT'
    must "$FKSGEN" --print-runtime | cmp - "$ROOT/runtime/fks.h"
}

unreadable_input() {
    exits 1 "$FKSGEN" absent.yaml
    holds err 'fksgen: error: cannot read absent.yaml: No such file or directory'
    exits 1 "$FKSGEN" .
    holds err 'fksgen: error: cannot read .: Is a directory'
}

options_override_settings() {
    printf 'name: b\nignore_case: true\nseed: 5\nlayout: flat\nfamily: multiply-shift\n' >kw.yaml
    printf 'optimize: size\nkeywords: [if, else]\n' >>kw.yaml
    "$FKSGEN" kw.yaml >expected.c
    printf 'name: a\nseed: 9\nlayout: classic\nkeywords: [if, else]\n' >kw.yaml
    must "$FKSGEN" kw.yaml --name b --ignore-case --seed=5 --layout flat --family multiply-shift \
        --optimize size | cmp - expected.c
}

word_list_takes_options() {
    printf '80\n0x1bb\n' | "$FKSGEN" --format words --key-type uint32 --enum --functions lookup,key \
        --level-one random - >words.c
    printf 'key_type: uint32\nenum: true\nfunctions: [lookup, key]\nlevel_one: random\n' >kw.yaml
    echo 'keywords: [80, 0x1bb]' >>kw.yaml
    must "$FKSGEN" - <kw.yaml | cmp - words.c
    contains words.c KEYWORDS_0X1BB
}

warnings_can_be_fatal() {
    echo '[if else while]' >kw.yaml
    echo old >kw.c
    exits 1 "$FKSGEN" --fatal-warnings kw.yaml -o kw.c --header kw.h
    contains err 'kw.yaml:1:2: warning: '
    contains err 'fksgen: error: a warning is an error under --fatal-warnings; nothing was written'
    holds kw.c old
    [ ! -e kw.h ]
    exits 0 "$FKSGEN" kw.yaml -o kw.c
    contains kw.c kw_lookup
}

seeds_change_the_constants() {
    must "$FKSGEN" "$c11" | sed '1,/^#/d' >a
    must "$FKSGEN" "$c11" --seed 18446744073709551615 | sed '1,/^#/d' >b
    exits 1 cmp a b
}

random_seed_is_recorded() {
    "$FKSGEN" "$c11" --seed random -o a.c
    "$FKSGEN" "$c11" --seed random -o b.c
    exits 1 cmp a.c b.c
    "$FKSGEN" "$c11" --seed "$(sed -n 's/^ \*.* seed //p' a.c)" --check -o a.c
    exits 1 "$FKSGEN" "$c11" --seed random --check -o a.c
    holds err 'fksgen: error: no file is current under a random seed; check it with the --seed that its first comment records'
}

checks_for_staleness() {
    exits 1 "$FKSGEN" --check "$c11" -o kw.c
    holds err 'fksgen: error: kw.c is missing; run fksgen without --check to write it'
    [ ! -e kw.c ]
    "$FKSGEN" "$c11" -o kw.c --header kw.h
    "$FKSGEN" --check "$c11" -o kw.c --header kw.h
    echo >>kw.h
    cp kw.h edited.h
    exits 1 "$FKSGEN" --check "$c11" -o kw.c --header kw.h
    holds err 'fksgen: error: kw.h is stale; run fksgen without --check to update it'
    cmp kw.h edited.h
}

is_stale() {
    exits 1 "$FKSGEN" --check "$1" -o kw.c
    holds err 'fksgen: error: kw.c is stale; run fksgen without --check to update it'
}

crlf_is_current() {
    "$FKSGEN" "$c11" -o kw.c --header kw.h
    sed -i 's/$/\r/' kw.c
    sed -i '1,5s/$/\r/' kw.h
    "$FKSGEN" --check "$c11" -o kw.c --header kw.h
    must "$FKSGEN" "$c11" | sed 's/$/\r/' >crlf.c
    # shellcheck disable=SC2016 # $ is sed's last line
    for edit in 's/while/whale/' '$d' '$p' '1s/$/\r/' '1s/^/\r/'; do
        sed "$edit" crlf.c >kw.c
        is_stale "$c11"
    done
    printf '\r' | cat crlf.c - >kw.c
    is_stale "$c11"
}

# A value is copied as it is. Git leaves its CRLF alone on checkout, and makes it LF on commit.
carriage_returns_in_the_output() {
    printf '%s\n' 'value_type: int' 'keywords: {a: "1 +\r\n2", b: "3 +\r4"}' >kw.yaml
    "$FKSGEN" kw.yaml -o written.c
    [ "$(tr -cd '\r' <written.c | wc -c)" -eq 2 ]
    for edit in '' 's/\r*$/\r/' 's/\r$//'; do
        sed "$edit" written.c >kw.c
        "$FKSGEN" --check kw.yaml -o kw.c
    done
    for edit in 's/\r4/4/' 's/\r4/\n4/'; do
        sed "$edit" written.c >kw.c
        is_stale kw.yaml
    done
}

# The report adds up, and its bytes are the object file's.
stats_are_true() {
    "$FKSGEN" --stats --standalone "$ROOT/examples/syscalls.yaml" "$@" -o kw.c 2>stats
    $CC -c kw.c
    bytes=0
    for size in $(nm -S kw.o | awk '$3 == "r" && $4 ~ /^syscall_fks_/ && $4 !~ /level1|zeros/ { print $2 }'); do
        bytes=$((bytes + 0x$size))
    done
    awk -v bytes=$bytes '
        /^keys/ { keys = $2 }
        /^buckets/ { buckets = $2 }
        /of size/ { n += $3 * $4; m += $4; squares += $3 * $3 * $4 }
        /^sum of squares/ { sum = $4; bound = $6 + 0 }
        /^slots/ { slots = $2 }
        /^table bytes/ { padding = bytes - $3 }
        /^draws, level/ { levels += $4 > 0 }
        END { exit !(keys == 362 && n == keys && m == buckets && sum == squares && sum < bound &&
                     slots >= keys && padding >= 0 && padding < 8 && levels == 2) }' stats
}

# on_a_terminal COMMAND
on_a_terminal() {
    TERM=xterm script -qec "$1" /dev/null >screen || :
}

colour_only_on_a_terminal() {
    escape=$(printf '\033')
    echo '[a, a]' >kw.yaml
    on_a_terminal "$FKSGEN kw.yaml"
    contains screen "${escape}[1;31merror:"
    on_a_terminal "NO_COLOR=1 $FKSGEN kw.yaml"
    contains screen 'kw.yaml:1:5: error:'
    lacks screen "$escape"
}

# The input is held back for over a second, so the run counts as a long one on any machine.
progress_only_on_a_terminal() {
    slowly="(sleep 2; seq 70000) | $FKSGEN --format words - -o kw.c"
    on_a_terminal "$slowly"
    contains screen 'fksgen: reading'
    exits 0 sh -c "$slowly"
    [ ! -s err ]
}

check success_is_silent
check misuse "no input; name a file, or - for standard input, or see 'fksgen --help'"
check misuse 'more than one input: a and b' a b
check misuse "unknown option '--standalon'; did you mean '--standalone'?" --standalon a
check misuse "unknown option '-x'; see 'fksgen --help'" -x a
check misuse '--output needs a value: FILE' a -o
check misuse '--static takes no value' --static=yes a
check misuse "layout cannot be 'flta'; did you mean 'flat'?" --layout flta a
check misuse "there is no function 'scna'; did you mean 'scan'?" --functions key,scna a
check misuse "level_one cannot be 'length'; expected auto or random" --level-one length a
check misuse "format cannot be 'csv'; expected yaml or words" --format csv a
check misuse "seed '12abc' is not an integer; write it in decimal, or in hex after 0x" --seed 12abc a
check misuse '--check needs a file to compare with; name it with -o' --check a
check misuse "a C file cannot include a header named 'a\"b.h'" --header 'a"b.h' a
check misuse "format cannot be 'csv'; expected yaml, words or gperf" --print-yaml --format csv a
check misuse "--format gperf needs --print-yaml; to make C of gperf's input, run fksgen with --gperf as its first argument" \
    --format gperf a
check misuse '--print-yaml writes no C; give --static when you generate from the YAML' --print-yaml --static a
check misuse "the input goes after --gperf, with gperf's options" --print-yaml a --gperf -t
check misuse "--gperf reads gperf's input; drop --format" --print-yaml --format words --gperf a
check misuse '--gperf must be the first argument' a --gperf
check misuse "unknown option '-y'; see 'fksgen-gperf --help'" --gperf -ty
check misuse "unknown, ambiguous or misused option '--colour'; see 'fksgen-gperf --help'" --gperf --colour
check misuse '-N needs a value' --gperf -N
check information
check unreadable_input
check options_override_settings
check word_list_takes_options
check warnings_can_be_fatal
check seeds_change_the_constants
check random_seed_is_recorded
check checks_for_staleness
check crlf_is_current
check carriage_returns_in_the_output
check stats_are_true
check stats_are_true --optimize size
check colour_only_on_a_terminal
check progress_only_on_a_terminal
finish
