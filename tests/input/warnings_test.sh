#!/bin/sh
# Inputs that look like a mistake draw a warning that can be silenced, and their lookalikes draw none.
# tests/diagnostics holds the exact text of each message.
# shellcheck disable=SC1110,SC1112 # the curly quotes are test data
. tests/lib.sh

# silent FILE TEXT [OPTION...]
silent() {
    file=$1
    printf '%b\n' "$2" >"$file"
    shift 2
    exits 0 "$FKSGEN" --fatal-warnings "$file" "$@"
    [ ! -s err ]
}

# warns FILE PLACE MESSAGE TEXT
warns() {
    printf '%b\n' "$4" >"$1"
    exits 0 "$FKSGEN" "$1"
    grep -- "^$1:$2: warning: .*$3" err || fail "$(cat err)"
}

as_quoted_yaml() {
    sed "s/'/''/g; s/.*/- '&'/" "$1"
}

# odd_words LINE MESSAGE TEXT: the quoted YAML that the warning advises is silent, with the same table.
odd_words() {
    warns kw.txt "$1:1" "$2" "$3"
    "$FKSGEN" --format words --name kw - <kw.txt >words.c 2>err
    grep . kw.txt >lines
    as_quoted_yaml lines | must "$FKSGEN" --fatal-warnings --name kw - | cmp - words.c
}

# plain_words KEYWORD...: as a word list, and as YAML that quotes only what YAML would misread.
plain_words() {
    printf '%s\n' "$@" >kw.txt
    "$FKSGEN" --fatal-warnings kw.txt -o kw.c
    sed "/^[A-Za-z0-9].*[^:]\$/!{s/'/''/g; s/.*/'&'/;}; s/^/- /" kw.txt >kw.yaml
    "$FKSGEN" --fatal-warnings kw.yaml -o kw.c
}

examples_are_silent() {
    for input in "$ROOT"/examples/*.yaml "$ROOT"/examples/*/*.yaml; do
        "$FKSGEN" --fatal-warnings "$input" -o kw.c
    done
}

# Its extension is enough, even where the content is only words.
gperf_input_is_named() {
    printf '%b\n' "$1" >kw.gperf
    exits 1 "$FKSGEN" kw.gperf
    [ "$(grep -c ': error: ' err)" -eq 1 ]
    contains err 'run fksgen with --gperf'
    "$FKSGEN" --gperf kw.gperf >kw.c
}

# misnamed OPTION TEXT
misnamed() {
    warns kw.txt '[0-9]*:[0-9]*' "use $1," "$2"
    [ "$(grep -c ': warning: ' err)" -eq 1 ]
    silent kw.txt "$2" --format words
}

check examples_are_silent
check plain_words '#' '##' , '"' '#define' 'order by'
check plain_words '#if' '#ifdef' '#else' '#endif' '#pragma once' '#include_next' '#pragma omp for'
check plain_words '# define' '#undef' '# if' '#region name'
check plain_words %d '% d' %% '<!--#include'
check plain_words 'timestamp with local time zone' 'order by'
check plain_words + - '*' / // '/*' '*/' -- = == === '!==' '>>>=' ... %% '%{' '%}' ';' ';;' "'" '""' \
    '"""' "'''" '<!--' '-->' '[' ']' '[]' , '|' '||' typeof '---' '?:' '::'
check plain_words '#' '##' '###' '####' '#####' '######'
check plain_words %% %in% '%*%' if else TRUE
check plain_words %token %define %% '%{' '%}' %left
check plain_words 'order by' 'group by' 'is not distinct from' 'if not exists' 'else if' select \
    'timestamp with local time zone' 'for update' 'count(*)' 'decimal(10,2)'
check plain_words 'order by' 'group by'
check plain_words 'order by'
check plain_words 'unsigned long long int' 'long double' 'operator,' 'operator()' 'operator""' 'u8"'
check plain_words -webkit-box --main-color font-size ::before :hover @media '!important' '#fff' a:hover
check plain_words '&amp;' '&lt;' 'amp;' 'lt;' '&#38;' '<br/>' '</p>' '<!DOCTYPE html>' xml:lang
check plain_words text/html 'text/*' '*/*' image/svg+xml 'text/html; charset=utf-8' 'text/plain;q=0.5' \
    'text/*; q=0.1' 'multipart/mixed; boundary'
check plain_words public: private: default: class
check plain_words Host: Accept: Content-Type:
check plain_words '200 OK' '404 Not Found' "418 I'm a teapot" 1,000
check plain_words C C++ 'C# 7' 'C#' 'F#' 'Visual Basic' http:// "don't" "'s" l’eau '“' '”' '，'
check plain_words --help -h --color=auto '[[nodiscard]]' '[CLS]'

check odd_words 1 comment '# C keywords\nif\nelse'
check odd_words 1 comment '#C keywords\nif\nelse'
check odd_words 1 comment '# Directives\n#if\n#define'
check odd_words 1 comment '//keywords\nif'
check odd_words 2 comment 'if\n/* loops */\nwhile'
check odd_words 1 comment '; loops\nwhile'
check odd_words 1 comment '-- SQL\nselect'
check odd_words 1 remark 'if #why\nelse'
check odd_words 2 remark '+\n+= // add to\n-'
check odd_words 1 remark 'if - the conditional\nelse'
check odd_words 2 underline 'Lua\n===\nif\nelse'
check odd_words 2 underline 'Operators\n---------\n+\n-'
check odd_words 3 divider 'if\nelse\n=-=-=-=-=-\nint'
check odd_words 1 heading 'Reserved words\nif\nelse'
check odd_words 1 heading 'My little language\n\nif\nelse'
check odd_words 1 heading '[control]\nif\nelse'
check odd_words 1 quotes "'if'\n'else'"
check odd_words 1 quotes '"+",\n"-",'
check odd_words 1 quotes '{"if", IF},\n{"else", ELSE},'
check odd_words 1 quotes 'case "if":\ncase "else":'
check odd_words 1 curly '“if”\n“else”'
check odd_words 1 comma 'if,\nelse,\nwhile'
check odd_words 1 comma 'if,else,while'
check odd_words 1 comma '+,1\n-,2'
check odd_words 1 semicolon 'if;1\nelse;2'
check odd_words 1 semicolon 'if;\nelse;'
check odd_words 1 remark 'if//why\nelse'
check odd_words 1 remark 'if (the conditional)\nelse'
check odd_words 1 row 'if = 1\nelse = 2'
check odd_words 1 row 'if TOK_IF\nelse TOK_ELSE'
check odd_words 1 row 'X(if)\nX(else)'
check odd_words 1 words 'select from where'
check odd_words 1 words 'int    long\nchar   short'
check odd_words 1 words 'int long char short float\nvoid double signed unsigned const\nenum'
check odd_words 1 number '1. if\n2. else'

check misnamed '--format yaml' 'keywords: [if, else]'
check misnamed '--format yaml' '[if, else]'
check misnamed '--format yaml' '{\n  "keywords": ["if", "else"]\n}'
check misnamed --gperf '%%\nif\nelse'
check misnamed --gperf '%struct-type\n%%\nif\nelse'
check warns kw.txt 2:1 'use --format yaml,' '# Mine\n- if\n- else'
check gperf_input_is_named 'if\nelse'
check gperf_input_is_named '%{\n#include <string.h>\n%}\n%%\nif'
check gperf_input_is_named '%ignore-case\n%%\nif\n%%'

check silent kw.yaml 'keywords: [order by, group by, select]'
check silent kw.yaml "['if else while']"
check silent kw.yaml '[!!str if; else]'
check silent kw.yaml "value_type: int\nkeywords: {'?=': 1, ? x: 2}"
check silent kw.yaml '# ifdef X\n- if\n#if you add one, keep the order\n- else'
check silent kw.yaml '- if  #ifdef X is for C'
check warns kw.yaml 1:2 words '[select from where]'
check warns kw.yaml 1:2 semicolon '[if;else]'
check warns kw.yaml 1:2 non-ASCII '[if；else]'
check warns kw.yaml 3:1 "when: 'defined(X)'" 'value_type: int\nkeywords:\n#ifdef X\n  a: 1\n#endif'
check warns kw.yaml 2:1 "when: '0'" '- a\n#if 0\n- b\n#endif'

check warns kw.yaml 3:12 "'LOG_DEBUG'" 'name: log\nenum: true\nkeywords: [debug]'
check warns kw.yaml 3:12 "'CLOCK_PROCESS_CPUTIME_ID'" 'name: clock_process\nenum: true\nkeywords: [cputime-id]'
check warns kw.yaml 3:12 "'_SC_PAGESIZE'" 'name: _sc\nenum: true\nkeywords: [pagesize]'
check warns kw.yaml 1:17 "'unix'" 'fields: [{name: unix, type: int}]\nkeywords: []'
check silent kw.yaml 'name: seek\nkeywords: [end, set]'
check silent kw.yaml 'name: seek\nenum: true\nkeywords: [{key: end, id: TO_END}, en, ends]'
check silent kw.yaml 'fields: [{name: major, type: int}, {name: error, type: int}]\nkeywords: []'

check silent kw.yaml "value_type: string\ndefault: 'null'\nkeywords: {null: nothing, a: \"~\"}"
check silent kw.yaml '{"value_type": "const char *", "default": "NULL", "keywords": {"a": "\\"x\\""}}'
check silent kw.yaml '{"value_type": "int", "keywords": {"a": "1", "b": "TOK_B"}}'
check silent kw.yaml 'value_type: char\nkeywords: {a: 0, b: "(x)"}'
check warns kw.yaml 2:15 'string literal' 'value_type: char const*\nkeywords: {a: "+"}'
check warns kw.yaml 2:15 'string literal' 'value_type: std::string_view\nkeywords: {a: "x"}'
check warns kw.yaml 2:19 'string literal' 'fields: [{name: s, type: "char[4]"}]\nkeywords: {a: {s: "x"}}'
check warns kw.yaml 2:15 'character constant' 'value_type: unsigned char\nkeywords: {a: x}'

check silent kw.yaml 'functions: [scan]\nword: [a-z, -]\nkeywords: [font-size]'
check silent kw.yaml 'functions: [scan]\nword: [a-z, non-ascii]\nkeywords: [café]'
check silent kw.yaml "functions: [scan, prefix]\nkeywords: [if, '+=']"
for value in true false; do
    check silent kw.yaml "functions: [scan, prefix]\nwhole_words: $value\nkeywords: ['!in', order by]"
done
check silent kw.yaml "functions: [prefix]\nkeywords: ['!in', order by]"
check silent kw.yaml "functions: [scan, prefix]\nword_start: [a-z, '#']\nkeywords: ['#if']"
check silent kw.yaml 'functions: [scan]\nword: [a-z]\nignore_case: true\nkeywords: [SELECT]'
finish
