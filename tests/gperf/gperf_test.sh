#!/bin/sh
# gperf is the oracle: one caller, built against its table and against ours, must print the same.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

inputs=$ROOT/tests/gperf
packaged=/usr/share/doc/gperf/examples

# Each keyword line of the input cut at its first delimiter, in hex.
keys_of() {
    tr -d '\r' <"$1" | sed -e 's/^"\(\([^"\\]\|\\.\)*\)".*/\1/' -e t -e 's/[,;:].*//' |
        while IFS= read -r line; do
            case $line in %*) line=%$line ;; esac
            # shellcheck disable=SC2059 # printf decodes the C escapes
            env printf -- "$line" 2>/dev/null | od -An -v -tx1 | tr -d ' \n'
            echo
        done
}

# compare INPUT GPERF_FLAGS COMPILER_FLAGS
compare() {
    input=$1 options=$2 flags=$3
    [ -f keys.hex ] || keys_of "$input" >keys.hex
    [ -f prelude.h ] || : >prelude.h
    case $flags in
    *-xc++*) compile="$CXX -std=c++11" ;;
    *) compile="$CC -std=c99" ;;
    esac
    mkdir theirs ours
    tr -d '\r' <"$input" | gperf $options >theirs/table.c 2>theirs/warnings
    "$FKSGEN-gperf" $options ${goal:+--optimize=$goal} "$input" --output-file=ours/table.c
    contains ours/table.c "optimize ${goal:-speed}"
    for side in theirs ours; do
        warnings="-Wall -Wextra -Wpedantic -Werror $SANITIZE"
        [ $side = ours ] || warnings=-w
        $compile $warnings $flags -I. -I$side "$inputs/caller.c" -o $side/caller
        $side/caller >$side/printed
        { grep -av '^word' $side/printed && grep -a '^word' $side/printed | sort; } >$side/answers
    done
    diff -a theirs/answers ours/answers
    ran ours/table.c
    grep -aqx -e - ours/answers
    grep -aqv -e '^-$' -e ' keywords of ' ours/answers
}

agrees() {
    compare "$inputs/$1.gperf" "$2" "${3:-}"
}

with_prelude() {
    echo "$1" >prelude.h
    shift
    "$@"
}

for_size() {
    goal=size
    "$@"
}

crlf_agrees() {
    sed 's/$/\r/' "$inputs/comments.gperf" >crlf.gperf
    compare crlf.gperf '' ''
}

# The seed picks the keys, and by its bits the options.
random_agrees() {
    "$BUILD/keysets" random "$1"
    grep . keys.hex >nonempty.hex || echo 78 >nonempty.hex
    mv nonempty.hex keys.hex
    options=-t flags=-DWRITABLE slot='const char *'
    [ $(($1 & 1)) = 0 ] || options="$options -C" flags=
    [ $(($1 & 2)) = 0 ] || options="$options --ignore-case"
    [ $(($1 & 4)) = 0 ] || options="$options -l"
    [ $(($1 & 8)) = 0 ] || options="$options -P" slot=int flags="$flags -DOFFSETS"
    [ $(($1 % 3)) != 0 ] || options="$options -G" flags="$flags -DWORDLIST=wordlist"
    [ $(($1 & 8)) = 0 ] || echo '#define NAME(entry) (stringpool + (entry)->name)' >prelude.h
    {
        printf 'struct kw { %s name; int number; };\n%%%%\n' "$slot"
        sed 's/../\\x&/g' keys.hex | awk '{ print "\"" $0 "\", " NR }'
    } >random.gperf
    compare random.gperf "$options -D" "$flags"
}

# The example's values are names from its own compiler, so they are declared here.
packaged_struct_agrees() {
    sed '1,/^%%/d' "$packaged/c-parse.gperf" | tr -d ' ' >entries
    {
        echo "enum rid { $(cut -d, -f3 entries | sort -u | paste -sd, -) };"
        echo "enum { $(cut -d, -f2 entries | sort -u | paste -sd, -) };"
        echo '#define NUMBER(entry) ((entry)->token * 100 + (int)(entry)->rid)'
        echo '#define ENTRY struct resword'
    } >prelude.h
    compare "$packaged/c-parse.gperf" '-L KR-C -F ,0,0 -j1 -i 1 -g -o -t -N is_reserved_word -k1,3,$' \
        -DLOOKUP=is_reserved_word
}

standard_input_and_both_names() {
    "$FKSGEN" --gperf -t <"$inputs/struct.gperf" >a.c
    "$FKSGEN-gperf" -t - <"$inputs/struct.gperf" >b.c
    cmp a.c b.c
    $CC -std=c99 -Wall -Werror -c a.c
    must nm -g --defined-only a.o | awk '{ print $NF }' >symbols
    holds symbols in_word_set
}

every_option_of_gperf_is_known() {
    gperf --help | grep -oE '^ +(-., )?--[a-z-]+(=[A-Z]+)?' | sed 's/.*--/--/; s/=.*/=C/' >options
    [ "$(wc -l <options)" -gt 30 ]
    while read -r option; do
        "$FKSGEN-gperf" "$option" --version >version
        contains version 'GNU gperf'
    done <options
}

check agrees bare '' -DBARE
check agrees bare '-acCgopI -k1,$ -m2 -i1 -j3 -s2 -n -r -7 -D' -DBARE
check agrees bare '--pic --ignore-case' -DBARE
check agrees bare '-L KR-C -P' -DBARE
check agrees bare '-L C++ -E' '-xc++ -DBARE -DLOCAL_CONSTANTS -DLOOKUP=Perfect_Hash::in_word_set'
check agrees struct -t -DWRITABLE
check agrees struct -acCgopt
check agrees struct '-tG -S1 -L C' '-DWRITABLE -DWORDLIST=wordlist'
check agrees struct '--struct-type --lookup-function-name=find --hash-function-name=mix --readonly' \
    -DLOOKUP=find
check agrees struct '-tGl -W words -Z Lexer -L C++' \
    '-xc++ -DWRITABLE -DWORDLIST=words -DLENGTHS=lengthtable -DLOOKUP=Lexer::in_word_set'
for input in struct-before struct-between struct-named-only struct-no-semicolon typedef comments \
    switch delimiters; do
    check agrees $input ''
done
check with_prelude '#define NAME(entry) (entry)->word
#define CONSTANT(name) KW_##name' agrees declarations '' \
    '-DLOOKUP=kw_find -DWORDLIST=kw_words -DLENGTHS=kw_lengths'
check with_prelude '#define NAME(entry) (pool + (entry)->name)' agrees pic '' \
    '-DWRITABLE -DOFFSETS -DWORDLIST=wordlist'
check agrees conditional -t -DTRAILER
check agrees namespace '' '-xc++ -DLOOKUP=Keywords::in_word_set'
check agrees forward -tC
check agrees quoted -t
check agrees binary '' '-DBARE -DBINARY'
check with_prelude '#define NUMBER(e) ((e)->number + (e)->pair[1] + (int)strlen((e)->help))' \
    agrees commas -t
check agrees duplicates '-tDG' '-DWRITABLE -DWORDLIST=wordlist'
check agrees trailer-only '' '-DBARE -DTRAILER'
check crlf_agrees
for seed in $(seq 16); do
    check random_agrees "$seed"
done
check for_size agrees duplicates '-tDG' '-DWRITABLE -DWORDLIST=wordlist'
check for_size agrees binary '' '-DBARE -DBINARY'
check for_size agrees namespace '' '-xc++ -DLOOKUP=Keywords::in_word_set'
for seed in 1 6 11 12; do
    check for_size random_agrees $seed
done
if needs gperf-examples test -d $packaged; then
    check compare $packaged/c.gperf -Cl -DBARE
    check compare $packaged/c++.gperf -D -DBARE
    check packaged_struct_agrees
fi
check standard_input_and_both_names
check every_option_of_gperf_is_known
finish
