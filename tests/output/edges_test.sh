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
    echo "#include <$1>" | must $CC -D_GNU_SOURCE -dM -E - | awk -v prefix="$2" 'index($2, prefix) == 1 && $2 !~ /\(/ { print $2 }' |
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

# The neighbours of the letters in ASCII have no other case, at any place in a key.
neighbours_keep_their_case() {
    letters_and_neighbours "$1" >words
    CASES=true every_lookup stdin 0 <words
    run_driver -O1 -DFKS_PORTABLE
}

# A bucket holds the place of its window in a byte.
window_is_too_far() {
    printf "%0280d%s%019d\n" 0 a 0 0 b 0 >words
    every_lookup stdin 0 <words
}

# long_key_among_many LENGTH: a slot has 14 bits for a length.
long_key_among_many() {
    awk -v n="$1" 'BEGIN { for (i = 1000; i < 7000; i++) print i; while (n-- > 0) printf "x"; print "" }' >words
    large_agrees stdin 0 <words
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

# splits KIND SEED: 16 bits do not tell these keys apart, so level two hashes a number of its own.
splits() {
    example_words html-entities | sort -uf >words # the driver needs keys that differ by more than case
    FAMILIES=carter-wegman LAYOUTS=fks GOALS=size CASES=false make_tables "$1" "$2" <words
    contains fks_carter_size_false.c 'uint16_t y'
    run_driver $SANITIZE
}

# With no kw_key, an AVR would have the keys in flash, and with an alias the rows have owners.
small_integers_agree() {
    echo "{key_type: $1, keywords: [7, {key: 9, aliases: [12]}, 200]}" |
        "$FKSGEN" - --name kw --static --standalone --optimize size --functions lookup --layout "$2" -o kw.c
    cat >main.c <<END
#include "kw.c"
int main(void)
{
    for ($1_t key = 0; key < 300; key++) {
        if (kw_lookup(key) != (key == 7 ? 0 : key == 9 || key == 12 ? 1 : key == 200 ? 2 : -1))
            return 1;
    }
    return 0;
}
END
    driver=main.c run_driver $SANITIZE
}

# Past 1 MiB of keywords there is no tree, and each length is looked up in turn.
prefix_needs_no_tree() {
    {
        printf '%s\n' "whole_words: $1" 'functions: [prefix]' keywords: '- a' '- ab+' '- abc'
        seq -f '- %065000g' 17
    } | "$FKSGEN" - --name kw --static --standalone -o kw.c
    contains kw.c kw_fks_lengths_down
    cat >main.c <<END
#include "kw.c"
int main(void)
{
    size_t n[3];
    return kw_prefix("ab+c", 4, n) != 1 || n[0] != 3 || kw_prefix("abcd", 4, n + 1) != $2 || n[1] != $3 ||
        kw_prefix("b", 1, n + 2) != -1 || n[2] != 0;
}
END
    driver=main.c run_driver
}

empty_set_has_no_position() {
    echo '{key_type: int32, first_position: 5, value_type: int, default: 3, keywords: []}' |
        "$FKSGEN" - --name kw --static --optimize clarity --functions lookup,value_at -o kw.c
    printf '#include "kw.c"\nint main(void) { return kw_lookup(5) != -1 || kw_value_at(5) != 3; }\n' >main.c
    driver=main.c run_driver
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
check neighbours_keep_their_case 8
check neighbours_keep_their_case 32
check window_is_too_far
check long_key_among_many 16383
check long_key_among_many 16384
check textbook_takes_over
check large_agrees many 0 --family multiply-shift
check large_agrees many 0 --optimize size
check large_agrees many 0 --optimize clarity
check splits stdin 0
check splits uint32-scattered 2000
check agrees uint64-edges
LAYOUTS=fks FAMILIES=carter-wegman GOALS=speed check agrees int64-many
for type in uint32 int32 uint64; do
    check small_integers_agree $type fks
    check small_integers_agree $type direct
done
check prefix_needs_no_tree false 2 3
check prefix_needs_no_tree true -1 0
check empty_set_has_no_position
finish
