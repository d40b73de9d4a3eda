#!/bin/sh
# Each lookup on real sets with common starts, and on each side of every limit at which it changes.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh
. tests/e2e/variants.sh

# add_lookup NAME IGNORE_CASE OPTION...: one more table for the driver, of the keys of keys.yaml.
add_lookup() {
    name=$1_$2 ignore_case=$2
    shift 2
    "$FKSGEN" keys.yaml --static --name "$name" --ignore-case="$ignore_case" --stats "$@" -o "$name.c" 2>"$name.stats"
    echo "#include \"$name.c\"" >>tables.h
    case $name in padded*) echo "#define ${name}_lookup NULL" >>tables.h ;; esac
    tables="$tables TABLE($name, $(echo "$name" | tr '[:lower:]' '[:upper:]'), $ignore_case)"
}

# every_lookup KIND SEED
every_lookup() {
    "$BUILD/keysets" "$1" "$2"
    tables='' driver=$ROOT/tests/e2e/strings.c
    echo '#include <stdbool.h>' >tables.h
    for each in ${CASES:-false true}; do
        add_lookup words $each
        add_lookup padded $each --functions lookup_padded,key
        add_lookup drawn $each --level-one random
        add_lookup small $each --optimize size
        add_lookup plain $each --optimize clarity
    done
    echo "#define TABLES$tables" >>tables.h
    run_driver ${FLAGS:-$SANITIZE}
}

# macros_agree HEADER PREFIX
macros_agree() {
    echo "#include <$1>" | $CC -D_GNU_SOURCE -dM -E - | awk -v prefix="$2" 'index($2, prefix) == 1 && $2 !~ /\(/ { print $2 }' |
        sort >words
    [ "$(wc -l <words)" -ge 20 ]
    every_lookup stdin 0 <words
    run_driver -O1 -DFKS_PORTABLE
}

# takes KIND SEED TABLE LINE: the set agrees, and this line is in that table's statistics.
takes() {
    CASES=false FLAGS=-O0 every_lookup "$1" "$2"
    tr -s ' ' <"$3_false.stats" >stats
    contains stats "$4"
}

# counted_takes COUNT TABLE LINE
counted_takes() {
    seq "$1" >words
    takes stdin 0 "$2" "$3" <words
}

# Each sum of words confuses the first key with one of the others, which differ in bits that it loses.
textbook_takes_over() {
    printf '%s\n' aaaaaaaaaaaaaaaa aaaaxaaaaaaaaaaa aaaaaaaTaaaaaaaa aaaaaaaTaaaaaaaT aaaTaaaTaaaTaaaT |
        tr T '\341' >words
    while read -r word; do
        printf -- '- !!binary %s\n' "$(printf %s "$word" | base64)" >&3
        printf %s "$word" | od -An -v -tx1 | tr -d ' \n' && echo
    done <words >keys.hex 3>keys.yaml
    tables='' driver=$ROOT/tests/e2e/strings.c
    echo '#include <stdbool.h>' >tables.h
    add_lookup drawn false --level-one random
    add_lookup flat false --layout flat
    echo "#define TABLES$tables" >>tables.h
    contains drawn_false.stats 'lookup             plain'
    run_driver $SANITIZE
}

# large_agrees KIND SEED OPTION...: one large table, without the driver's search for near misses.
large_agrees() {
    "$BUILD/keysets" "$1" "$2"
    shift 2
    tables='' driver=$ROOT/tests/e2e/strings.c
    echo '#include <stdbool.h>' >tables.h
    add_lookup large false "$@"
    echo "#define TABLES$tables" >>tables.h
    run_driver -O0
}

check macros_agree elf.h R_X86_64_
check macros_agree unistd.h _SC_
check macros_agree elf.h DT_MIPS_
check macros_agree locale.h LC_
for length in 1 2 3 4 7 8 9 16 17 24 25 32 33; do
    check every_lookup up-to $length
done
for length in 0 2 4 5 8 16; do
    check every_lookup from $length
done
for length in 3 8 12 16 24 32 40; do
    check every_lookup exactly $length
done
check takes up-to 255 padded 'lookup padded'
check takes up-to 256 padded 'lookup words'
check takes exactly 255 words 'lookup words'
check takes numbered 255 small 'lookup bytes'
check takes numbered 256 plain 'level one length'
check counted_takes 4096 small 'lookup bytes'
check counted_takes 4097 small 'lookup words'
check textbook_takes_over
for goal in speed size clarity; do
    check large_agrees many 0 --optimize $goal
done
finish
