# shellcheck shell=sh
# Sets for 16-bit tables, and their driver. iconv makes the independent UTF-16.

# unit_words SET. In "wide", Ł, š and 慁 share a byte with a letter, and the faces take two units each.
unit_words() {
    case $1 in
    wide) printf '%s\n' a Ł š 慁 ぁ 聁 '[' '{' if ıf Łf šf café CAFÉ '😀' '😁' 'a😀b' naïveté_and_more \
        'ten 𐐀𐐨 unitsA' 'ten 𐐨𐐀 unitsA' ;;
    middles) printf 'the_same_start_%s_and_the_same_end\n' a b Ł š ;;
    windows) printf '%s\n' if abcdXefgh abcdYefgh abcdefghZ abcYefghZ abcdefg abcXefg ;;
    neighbours) letters_and_neighbours 16 ;;
    short) printf '%s\n' 'do' if else for ;;
    long) printf 'é%02100d\n' 1 2 ;;
    many) seq -f 'é%g' 5000 ;;
    *) example_words "$1" ;;
    esac
}

# make_unit_tables SET: as make_tables of variants.sh.
make_unit_tables() {
    unit_words "$1" >words
    FORM="--key-type utf16 --functions lookup ${FORM:-}" make_tables stdin 0 <words
    iconv -f UTF-8 -t UTF-16BE words | od -An -v -tx1 | tr -d '\n' |
        awk '{ for (i = 1; i < NF; i += 2) printf "%s", $i $(i + 1) == "000a" ? "\n" : $i $(i + 1) }' >keys.hex
    # shellcheck disable=SC2034 # for run_driver
    driver=$ROOT/tests/e2e/units.c
}
