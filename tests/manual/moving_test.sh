#!/bin/sh
# Each route of docs/moving.md, as the page gives it, leads from a list to a table that answers.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# block HEADING LANGUAGE [NUMBER]: that block of code under the heading.
block() {
    awk -v heading="$1" -v fence="\`\`\`$2" -v wanted="${3:-1}" '
        inside && /^```$/ { exit }
        inside { print; found = 1; next }
        /^##+ / { under = substr($0, index($0, " ") + 1) == heading }
        under && $0 == fence { inside = ++seen == wanted }
        END { exit !found }' "$ROOT/docs/moving.md"
}

run_commands() {
    mkdir -p bin
    ln -sf "$FKSGEN" bin/fksgen
    block "$1" sh >commands
    PATH=$PWD/bin:$PATH sh -e commands 2>err
    [ ! -s err ] || fail "$(cat err)"
}

# The vendored files alone, with no fks.h, make this condition true.
is_true() {
    printf '#include "kw.h"\nint main(void) { return !(%s); }\n' "$1" >main.c
    $CC -std=c99 $STRICT_C main.c kw.c -o main
    ./main
}

finds_tokens() {
    is_true 'kw_value("if", 2) == TK_IF && kw_value("else", 4) == TK_ELSE &&
        kw_value("+", 1) == TK_NAME && KW_COUNT == 2'
}

table_is_kept() {
    block 'Keep the table' c >table.h
    block 'Keep the table' yaml >kw.yaml
    block 'Keep the table' c 2 >main.c
    echo 'int main(void) { return find("else", 4)->kind != TK_ELSE || find("ease", 4) || find("", 0); }' >>main.c
    run_commands 'Keep the table'
    $CC -std=c11 $STRICT_C main.c kw.c -o main
    ./main
    block 'Keep the table' c | sed 's/{"if", TK_IF},/& {"do", TK_IF},/' >table.h
    exits 1 $CC -std=c11 -c main.c
    contains err 'regenerate kw.c'
}

list_is_kept() {
    block 'Keep the list' c >lex.h
    block 'Keep the list' yaml >kw.yaml
    run_commands 'Keep the list'
    finds_tokens
    block 'Keep the list' c | sed 's/TOKEN(TK_IF/TOKEN(TK_DO, "do") &/' >lex.h
    run_commands 'Keep the list'
    is_true 'kw_value("do", 2) == TK_DO && kw_value("if", 2) == TK_IF'
}

# tabled_pattern_reads WORDS KEYWORD: the list and the pattern in the table's row that has the words.
tabled_pattern_reads() {
    grep "^| .*$1" "$ROOT/docs/moving.md" >row
    cut -d '`' -f 2 row >list
    printf 'value_type: int\ndefault: 0\nkeywords_from:\n  file: list\n  rows: %s\n' "$(cut -d '`' -f 4 row)" >kw.yaml
    must "$FKSGEN" --fatal-warnings --print-yaml kw.yaml | tail -n 1 >last
    holds last "$2"
}

# list_is_converted HEADING LANGUAGE FILE
list_is_converted() {
    block 'Keep the list' c >lex.h
    block "$1" "$2" >"$3"
    block 'Convert the list' yaml | sed '/^keywords_from:/,$d' >old.yaml
    block "$1" yaml | sed -n '/^keywords_from:/,$p' >>old.yaml
    run_commands 'Convert the list'
    block 'Convert the list' yaml 2 | diff - kw.yaml
    finds_tokens
}

gperf_is_converted() {
    block 'Keep the list' c >lex.h
    block "gperf's input" gperf >kw.gperf
    run_commands "gperf's input"
    block "gperf's input" yaml | diff - kw.yaml
    is_true 'kw_find("else", 4)->since == 1999 && kw_find("if", 2)->kind == TK_IF && !kw_find("i", 1)'
}

# Builds made for earlier releases turn their X-macros into YAML with the preprocessor.
preprocessed_list_loads() {
    printf 'KEYWORD("if", IF)\nKEYWORD("_Bool", BOOL)\n' >kw.def
    printf '%s\n' '#define KEYWORD(text, name) {key: text, id: name},' '{enum: true, keywords: [' \
        '#include "kw.def"' ']}' | $CC -E -P -undef - >kw.yaml
    "$FKSGEN" --fatal-warnings --standalone kw.yaml -o kw.c --header kw.h
    is_true 'kw_lookup("_Bool", 5) == KW_BOOL && KW_BOOL == 1'
}

check table_is_kept
check list_is_kept
check tabled_pattern_reads Bison '  if: IF'
check tabled_pattern_reads 'an array' '  - else'
check list_is_converted 'Convert the list' c old.c
check list_is_converted "Flex's rules" lex lexer.l
check list_is_converted 'A chain of strcmp' c chain.c
check gperf_is_converted
check preprocessed_list_loads
finish
