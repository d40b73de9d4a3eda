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

# add_scan_table NAME KIND IGNORE_CASE WORD RANGES OPTION...
# KIND is SAFE, or PADDED for a table with no other lookup. RANGES says the same as WORD for the
# driver: a C string of each range's first and last byte. $start and $start_ranges do so for
# word_start, and bring whole_words with them.
add_scan_table() {
    name=$1 kind=$2 ignore_case=$3 word=$4 ranges=$5 more=', scan_str, lookup_str' whole=false
    shift 5
    [ "$kind" = SAFE ] || more=
    [ -z "$start" ] || whole=true
    {
        echo "functions: [scan, prefix, word_length, prefix_str, value_at, scan_padded$more]"
        printf 'value_type: int\ndefault: -7\n'
        [ -z "$word" ] || printf 'word: [%s]\n' "$word"
        [ -z "$start" ] || printf 'word_start: [%s]\nwhole_words: true\n' "$start"
        echo 'keywords:'
        scan_keywords | awk '{ printf "  \047%s\047: %d\n", $0, 999 + NR }'
    } >"$name.yaml"
    exits 0 "$FKSGEN" "$name.yaml" --static --ignore-case="$ignore_case" -o "$name.c" "$@"
    [ "$kind" = SAFE ] || contains "$name.c" _fks_lookup_padded
    echo "#include \"$name.c\"" >>scan_tables.h
    scan_tables="$scan_tables TABLE($name, $kind, $ignore_case, $whole, \"$ranges\", \"${start_ranges:-$ranges}\")"
}

# random_bytes SEED: prints a list for `word` on one line, and the same for the driver on the next.
random_bytes() {
    awk -v state="$1" '
        function draw(bound) { state = (state * 75 + 74) % 65537; return state % bound }
        BEGIN {
            for (low = 1 + draw(60); low < 128; low = high + 2 + draw(30)) {
                high = low + draw(2) * draw(40)
                high = high > 127 ? 127 : high
                items = items sprintf("\"\\x%02x-\\x%02x\", ", low, high)
                ranges = ranges sprintf("\\%03o\\%03o", low, high)
            }
            wide = draw(2)
            print items (wide ? "non-ascii" : "") "\n" ranges (wide ? "\\200\\377" : "")
        }'
}

# add_random_table SEED KIND OPTION...
add_random_table() {
    seed=$1 kind=$2
    shift 2
    start=$(random_bytes $((seed + 1000)) | head -n 1) start_ranges=$(random_bytes $((seed + 1000)) | tail -n 1)
    [ $((seed % 2)) -eq 1 ] || start='' start_ranges=''
    add_scan_table "random$seed" "$kind" false "$(random_bytes "$seed" | head -n 1)" "$(random_bytes "$seed" | tail -n 1)" "$@"
}

# Writes scan_tables.h, and what it includes, in the current directory.
make_scan_tables() {
    scan_tables='' start='' start_ranges=''
    echo "#define KEYWORDS $(scan_keywords | sed 's/.*/"&",/' | tr '\n' ' ')" >scan_tables.h
    add_scan_table plain SAFE false '' azAZ09__
    add_scan_table padded PADDED false '' azAZ09__
    add_scan_table lower SAFE true 'a-z' azAZ --optimize size
    add_scan_table singles SAFE false "a-y, '-', '\$', '<', Z" 'ay--$$<<ZZ' --level-one random
    add_scan_table one_byte SAFE false a aa --layout flat
    add_scan_table utf8 SAFE true 'a-z, A-Z, non-ascii' 'azAZ\200\377' --layout classic
    add_scan_table high PADDED false 'non-ascii' '\200\377' --family multiply-shift
    add_scan_table most SAFE false '"\x01-\t", "\v-\x7f", non-ascii' '\1\t\v\377' --standalone
    add_scan_table all_but_nul PADDED true '"\x01-\x7f", non-ascii' '\1\377'
    start="a-w, '\$', '@'" start_ranges='awAW$$@@'
    add_scan_table folded SAFE true '' azAZ09__ --standalone
    add_scan_table started PADDED true 'a-z, 0-9' azAZ09 --standalone
    start_ranges='aw$$@@'
    add_scan_table small SAFE false '' azAZ09__ --optimize size
    add_scan_table clear SAFE false '' azAZ09__ --optimize clarity
    for seed in $(seq "${RANDOM_WORDS:-3}"); do
        add_random_table $((2 * seed)) SAFE
        add_random_table $((2 * seed + 101)) PADDED
    done
    printf '#define TABLES%s\n' "$scan_tables" >>scan_tables.h
}
