#!/bin/sh
# Random lists against the C compiler, and random grammars against Bison. RANDOM_LISTS and
# RANDOM_GRAMMARS say how many to try, and RANDOM_SEED which.
. tests/lists/lists.sh

seed=${RANDOM_SEED:-1}

write_oracle() {
    cat >oracle.h <<'END'
#include <stdio.h>
#define SAY(text) puts(text);
#define ID(text) text
#define STR(name) #name
#define PRE "pre"
#define X(name, ...) SAY(#name)
#define Y X
#define X_ALIAS X
#define S(value, text) SAY(text)
#define ROW(name, id) {name, id}
#define ROWS(t) for (struct row *row = t; row->name; row++) SAY(row->name)
#define STRINGS(t) for (const char **name = t; *name; name++) SAY(*name)
#define strcmp(a, b) puts(*(a) ? a : b)
struct row { const char *name; int id, more; };
static const char *s = "";
static int n;
END
}

# A list that is not spoiled draws no warning. A spoiled one is read right, or has a warning at its row.
lists_lose_no_row() {
    write_oracle
    awk -v seed="$seed" -v count="${RANDOM_LISTS:-200}" -f "$ROOT/tests/lists/random_lists.awk" >spoiled
    $CC -w oracle.c -o oracle
    ./oracle
    [ -s spoiled ]
    while read -r number line; do
        exits 0 "$FKSGEN" --print-yaml "$number.yaml"
        [ "$line" -gt 0 ] || [ ! -s err ] || fail "$number.list is right, but: $(cat err)"
        grep -q "^$number.list:$line:[0-9]*: warning: " err ||
            sed -n 's/^  - //p' out | diff - "$number.keys" || fail "$number.list is misread"
    done <spoiled
}

# The report has each token's string and number, and the header has the number of each name that is C.
grammar_is_read_as_bison_does() {
    awk -v seed="$1" -f "$ROOT/tests/lists/random_grammar.awk" >list
    bison -Wnone --xml=report.xml --defines=parser.h -o parser.c list
    sed -n 's/.*<terminal .*token-number="\([0-9]*\)" name="&quot;\(.*\)&quot;".*/\1 \2/p' report.xml >aliases
    sed -n 's/^ *\([A-Za-z0-9_]*\) = \([0-9]*\).*/\2 \1/p' parser.h >names
    awk 'NR == FNR { name[$1] = $2; next }
        { number = $1; sub(/^[0-9]* /, ""); print $0 ": " (number in name ? name[number] : "odd") }' \
        names aliases | sort >expected
    from 'rows: bison'
    settings 'value_type: int'
    "$FKSGEN" --fatal-warnings --print-yaml kw.yaml -o printed
    sed -n "s/'//g; s/: a[-.]b.*/: odd/; s/^  //p" printed | sort | diff expected -
}

check lists_lose_no_row
if has bison; then
    for number in $(seq "${RANDOM_GRAMMARS:-12}"); do
        check grammar_is_read_as_bison_does $((seed * 10000 + number))
    done
fi
finish
