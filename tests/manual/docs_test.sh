#!/bin/sh
# The README's and the manual's snippets work, and the references name everything.
# shellcheck disable=SC2046 # and so are a table's constants
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

# snippet FILE LANGUAGE [NUMBER]
snippet() {
    awk -v fence="\`\`\`$2" -v wanted="${3:-1}" '
        /^```$/ { inside = 0 }
        inside { print; found = 1 }
        $0 == fence { inside = ++seen == wanted }
        END { exit !found }' "$ROOT/$1"
}

readme_works() {
    mkdir build
    ln -s "$FKSGEN" build/fksgen
    snippet README.md yaml >keywords.yaml
    snippet README.md c >main.c
    snippet README.md sh >commands
    sh -e commands >printed
    snippet README.md text | diff - printed
}

input_snippet_compiles() {
    echo 'enum token_kind { TOK_IDENTIFIER, TOK_IF, TOK_ELSE };' >token.h
    printf '#define TOKEN(v, k) v,\nenum kind { TOKEN(T_INLINE, "inline") };\n' >lex.h
    snippet docs/input.md yaml "$1" >kw.yaml
    "$FKSGEN" --fatal-warnings kw.yaml --standalone -o kw.c
    $CC -std=c99 $STRICT_C -c kw.c
}

dictionary_snippet_runs() {
    snippet docs/dictionary.md c "$1" >main.c
    $CC -std=c99 $STRICT_C $SANITIZE -I"$ROOT/runtime" main.c -o main
    ./main
}

make_snippet_regenerates() {
    printf 'Name: fksgen\nDescription: -\nVersion: 1\nfksgen_mk=%s\n' "$ROOT/gen/share/fksgen.mk" >fksgen.pc
    snippet docs/vendoring.md make >Makefile
    echo '[if]' >keywords.yaml
    echo '#include "keywords.h"' >lexer.c
    PKG_CONFIG_PATH=$PWD make lexer.o keywords.o
    nm keywords.o | grep keywords_lookup
}

# snippet_is_from LANGUAGE FILE: tests/builds/install_test.sh builds with that file.
snippet_is_from() {
    snippet docs/vendoring.md "$1" >lines
    [ -s lines ]
    tail -n "$(wc -l <lines)" "$ROOT/examples/lexer/$2" | diff - lines
}

# choices YAML: the names that fksgen offers in place of its unknown one.
choices() {
    printf '%b\n' "$1" | "$FKSGEN" - 2>&1 | sed -n 's/.*; expected //p' | sed 's/,\| or//g' | grep .
}

references_are_complete() {
    sed 's/\\-/-/g' "$ROOT/docs/fksgen.1" >manual
    for option in $(must "$FKSGEN" --help | must grep -oE -- '--[a-z-]+'); do
        contains manual "$option"
    done
    settings=$(choices 'zzzzzzzz: 1')
    for setting in $settings; do
        grep -E "^\.BR? .*\b$setting\b" manual
        contains "$ROOT/docs/input.md" "| \`$setting\` |"
        contains "$ROOT/gen/share/fksgen.schema.json" "\"$setting\": {"
    done
    functions=$(choices 'functions: [zzzzzzzz]\nkeywords: []')
    for function in $functions; do
        grep -E "^\.BR? .*\bkw_$function\b" manual
        contains "$ROOT/docs/output.md" "| \`$function\` |"
        contains "$ROOT/gen/share/fksgen.schema.json" "\"$function\""
    done
}

anchors() {
    sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

links_lead_somewhere() {
    cd "$ROOT/$(dirname "$1")"
    grep -oE '\]\([^)]+\)' "$ROOT/$1" | sed 's/^..//; s/.$//' | while read -r link; do
        target=${link%%#*}
        target=${target:-$ROOT/$1}
        [ -e "$target" ] || fail "$target is missing"
        case $link in *'#'*) anchors "$target" | grep -x -- "${link#*#}" || fail "$link is missing" ;; esac
    done
}

# The picture's constants and slots are those of the table, and its arithmetic is right.
picture_is_real() {
    snippet docs/construction.md yaml >kw.yaml
    snippet docs/construction.md text >picture
    "$FKSGEN" kw.yaml -o kw.c
    set -- $(sed -n 's/.*PAIR( *\([0-9]*\), *\([0-9]*\),.* \([0-9]*\), \([0-9]*\)}.*length 4.*/\1 \2 \3 \4/p' kw.c)
    contains picture "a = $1, b = $2"
    contains picture "m = $((1 << (64 - $4))) slots, from slot $3"
    x=$((2 * 0x6f746f67)) p=4294967311
    remainder=$((((($1 >> 16) * x % p << 16) + ($1 & 65535) * x + $2) % p))
    contains picture "= $x"
    contains picture "mod $p = $remainder"
    contains picture "quarter $((4 * remainder / p)) "
    for row in $(sed -n 's|^ */\* 0 \*/||p' kw.c | head -n 1 | tr -d ,); do
        sed -n '/_text\[\]/,/}/s/^ *"\([a-z]*\)"$/\1/p' kw.c | awk -v row="$row" 'NR == row' | grep . || echo -
    done >slots
    sed -n 's/^ *keyword  *//p' picture | tr -s ' ' '\n' | diff - slots
}

plain_form_is_real() {
    snippet README.md c 2 >printed
    "$FKSGEN" "$ROOT/examples/plain/pp.yaml" --static | diff printed -
}

cxx_snippet_compiles() {
    echo 'namespace yy { struct parser { struct token { enum kind { IF = 258, ELSE }; }; }; }' >parser.h
    snippet docs/cxx.md yaml "$1" >kw.yaml
    "$FKSGEN" --fatal-warnings kw.yaml --standalone -o kw.cc
    $CXX -std=c++11 $STRICT_CXX -c kw.cc
}

check picture_is_real
check plain_form_is_real
check cxx_snippet_compiles 1
check cxx_snippet_compiles 2
check readme_works
for number in 1 $(seq 2 "$(grep -c '^...yaml$' docs/input.md)"); do
    check input_snippet_compiles "$number"
done
check dictionary_snippet_runs 1
check dictionary_snippet_runs 2
check make_snippet_regenerates
check snippet_is_from cmake CMakeLists.txt
check snippet_is_from meson meson.build
check references_are_complete
for page in README.md docs/*.md; do
    check links_lead_somewhere "$page"
done
finish
