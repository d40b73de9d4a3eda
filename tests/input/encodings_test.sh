#!/bin/sh
# Each ordinary way to save or write an input gives the same table as the clean file.
. tests/lib.sh

clean_yaml() {
    printf '# Some keywords.\nname: kw\nkeywords:\n  - if\n  - café\n  - 日本😀\nignore_case: true\n'
}

clean_words() {
    printf 'if\ncafé\n日本😀\n'
}

# is_same_table FORMAT: reads a variant from standard input.
is_same_table() {
    clean_yaml | "$FKSGEN" - >clean.c
    contains clean.c '"caf\303\251"'
    exits 0 "$FKSGEN" --format "$1" --name kw --ignore-case - <variant
    [ ! -s err ]
    cmp clean.c out
}

# saved_as FORMAT FILTER...
saved_as() {
    format=$1
    shift
    "clean_$format" | "$@" >variant
    is_same_table "$format"
}

# written_as FORMAT TEXT
written_as() {
    printf '%b' "$2" >variant
    is_same_table "$1"
}

with_mark() { printf '\357\273\277' && cat; }
crlf() { sed 's/$/\r/'; }
no_final_newline() { printf %s "$(cat)"; }
utf16() { iconv -f utf-8 -t "utf-16$1"; }
marked_utf16() { with_mark | crlf | utf16 "$1"; }

escapes_outside_double_quotes_stay() {
    for list in '[a"\ud83d\ude00"]' "['\"\\ud83d\\ude00\"']" '["\\ud83d\\ude00"]'; do
        printf '%s\n' "$list" | "$FKSGEN" - >kw.c
        contains kw.c '\\ud83d\\ude00'
    done
}

path_with_spaces_and_accents() {
    mkdir 'mes clés'
    clean_words >'mes clés/2 mots réservés.TXT'
    "$FKSGEN" 'mes clés/2 mots réservés.TXT' --standalone -o 'mes clés/é 1.c' --header 'mes clés/é 1.h'
    contains 'mes clés/é 1.h' 'int kw_2_mots_r_serv_s_lookup('
    $CC -c 'mes clés/é 1.c'
}

for format in yaml words; do
    check saved_as $format cat
    check saved_as $format with_mark
    check saved_as $format crlf
    check saved_as $format tr '\n' '\r'
    check saved_as $format no_final_newline
    check saved_as $format sed G
    check saved_as $format sed 's/$/  /'
    for order in le be; do
        check saved_as $format utf16 $order
        check saved_as $format marked_utf16 $order
    done
done
check written_as words ' \tif\n\n  \ncafé \n日本😀\n\n'
check written_as yaml '- if\n- café\n- 日本😀\n'
check written_as yaml '%YAML 1.1\n---\nkeywords: [if, café, 日本😀,] # three\n...\n'
check written_as yaml '---\nkeywords:\n- if\n- {key: café}\n- key: 日本😀\n---\n'
check written_as yaml '  keywords:\n    - !!str if\n    - "caf\\u00e9"\n    - 日本😀\n  seed: 0x0\n'
check written_as yaml '["if", "café", "日本😀"]'
check written_as yaml '{\n\t"name": "kw",\n\t"keywords": [\n\t\t"if", "café", "日本😀"\n\t]\n}\n'
check written_as yaml '{"keywords":["if","caf\\u00e9","\\u65e5\\u672c\\ud83d\\ude00"],"enum":false}'
check escapes_outside_double_quotes_stay
check path_with_spaces_and_accents
finish
