# shellcheck shell=sh
# Generates the tables that tests/e2e/scan.c drives, into one translation unit.
# shellcheck disable=SC2016 # the dollar signs are bytes of keywords

# The keywords end on both sides of each vector's edge, and many are prefixes of others.
scan_keywords() {
    printf '%s\n' i if int While x9 a_b Z @ '[' '`' '{' '<' '<<' '<<=' '...' '->' 'a-b' '$x' '~~' \
        "$(printf 'caf\303\251')"
    for length in 7 8 9 15 16 17 31 32 33 48 49 70; do
        echo abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz |
            cut -c "1-$length"
    done
}

# add_scan_table NAME IGNORE_CASE WORD RANGES OPTION...
# RANGES says the same as WORD for the driver: a C string of each range's first and last byte.
add_scan_table() {
    name=$1 ignore_case=$2 word=$3 ranges=$4
    shift 4
    {
        echo 'functions: [scan, prefix, lookup_str]'
        [ -z "$word" ] || printf 'word: [%s]\n' "$word"
        echo 'keywords:'
        scan_keywords | sed "s/.*/  - '&'/"
    } >"$name.yaml"
    exits 0 "$FKSGEN" "$name.yaml" --static --ignore-case="$ignore_case" -o "$name.c" "$@"
    echo "#include \"$name.c\"" >>scan_tables.h
    scan_tables="$scan_tables TABLE($name, $ignore_case, \"$ranges\")"
}

# Writes scan_tables.h, and what it includes, in the current directory.
make_scan_tables() {
    scan_tables=
    echo "#define KEYWORDS $(scan_keywords | sed 's/.*/"&",/' | tr '\n' ' ')" >scan_tables.h
    add_scan_table plain false '' azAZ09__
    add_scan_table folded true '' azAZ09__ --standalone
    add_scan_table lower true 'a-z' az --optimize size
    add_scan_table singles false "a-y, '-', '\$', '<', Z" 'ay--$$<<ZZ' --level-one random
    add_scan_table one_byte false a aa --layout flat
    add_scan_table utf8 true 'a-z, A-Z, non-ascii' 'azAZ\200\377' --layout classic
    add_scan_table high false 'non-ascii' '\200\377' --family multiply-shift
    add_scan_table most false '"\x01-\t", "\v-\x7f", non-ascii' '\1\t\v\377' --standalone
    add_scan_table all_but_nul false '"\x01-\x7f", non-ascii' '\1\377'
    printf '#define TABLES%s\n' "$scan_tables" >>scan_tables.h
}
