#!/bin/sh
# keywords_from: each shape of list gives a table that answers as the list says.
# shellcheck disable=SC2016 # the lists hold dollar signs of their own
. tests/lists/lists.sh

x_macros() {
    cat >list <<'END'
#ifndef LEX_H
#define LEX_H
#define TOKEN(name, text) name,
#define WRAP(name, text) TOKEN(name, text)
#define TOKENS(TOKEN) \
    TOKEN(T_IF, "if") /* TOKEN(T_OLD, "old") */ \
    TOKEN(T_PLUS, "+") TOK\
EN ( T_ELSE , "el\
se" )
// TOKEN(T_GONE, "gone")
#define QUOTED "TOKEN(T_NO, \"no\")"
enum kind { T_NONE, TOKENS(TOKEN) T_COUNT };
#endif
END
    from "rows: 'TOKEN(<value>, \"<key>\")'" 'only: words'
    settings 'headers: [list]' 'value_type: enum kind'
    has_values if=1 else=3
}

bare_names() {
    cat >list <<'END'
#define KEYWORD(X, Y) TOK(kw_ ## X)
#define NEW_KEYWORD(X) KEYWORD(X, 2)
#define TYPE(X, ...) KEYWORD(X##_t, 1) KEYWORD(__VA_ARGS__, 1)
KEYWORD(auto, 1 | (2 << 1)) NEW_KEYWORD(X) PPKEYWORD(define, 3)
KEYWORD(_Bool, sizeof(char[3]))
END
    from "rows: ['KEYWORD(<key>, <value>)', 'NEW_KEYWORD(<key>)']" 'skip: PPKEYWORD'
    settings 'value_type: int' 'default: 9'
    has_values auto=5 X=9 _Bool=3
}

bison_tokens() {
    cat >list <<'END'
%token NUM
%token IF "if" // it's the first
%token NAME
%left "+" "-"
%token <text> ELSE "else"
%token
    WHILE "while"
%token LAST
%%
sum: NUM "+" NUM { $$ = $1 + $3; };
END
    from "rows: ['%token < <_> > <id> \"<key>\"', '%token <id> \"<key>\"']" "skip: '%left <_>'"
    settings 'enum: true'
    has_keys if else while
    run 'printf("%d %d %d\n", KW_IF, KW_ELSE, KW_WHILE);'
    holds printed '0 1 2'
}

table_of_structs() {
    cat >list <<'END'
static const struct word words[] = {
    {"if", f(1, 2), 1},
    { "else", {1, {2, 3}}, (int) /* why */
                           2 // and why not
    },
    {NULL, 0, 0}
};
END
    from "rows: '{\"<key>\", <_>, <value>}'"
    settings 'value_type: int'
    has_values if=1 else=2
    contains kw.c '(int) 2'
    lacks kw.c 'why|f\(1, 2\)'
}

array_of_strings() {
    cat >list <<'END'
#include "config.h"
const char *other[] = {"no"}, *end = "};";
/* spellings */ const char *names[] = {
    "if", "a\tb\x21\101\u00e9\"", "con" "cat", u8"eight", L"\xe9", R"x(\n)")x", '"', "/*", "//",
};
const char *more[] = {"never"};
END
    from "rows: '\"<key>\"'" 'after: spellings' "before: '};'" "skip: ['\"con\"', '''\"''']"
    has_keys if "$(printf 'a\tb!A\303\251"')" concat eight "$(printf '\303\251')" '\n)"' '/*' //
}

flex_rules() {
    cat >list <<'END'
%%
[^"(]       { return 9; }
"if"        { return 1; }
\'[a-z]     { return 9; }
"+="        { return '+'; }
    /* "old" { return 9; } */
"/*"        { comment(); }
"else"      {
                return 2;
            }
END
    from "rows: '\"<key>\" { return <value>; }'" "except: ['/*']"
    settings 'value_type: int'
    has_values if=1 +==43 else=2
}

chain_of_tests() {
    cat >list <<'END'
if (!strcmp(argv[next(1, 2)], "if") || !strcmp(p->text, "else"))
    puts("neither");
else if (! strcmp (s, "while") && !strcmp(s, t))
END
    from "rows: '!strcmp(<_>, \"<key>\")'" "skip: ['puts(<_>)', 'strcmp(s, t)']"
    has_keys if else while
}

hole_at_either_end() {
    printf '%s\n' 'enum { 1 + 2 = "a" 4, 6 = "b" 7 };' >list
    from "rows: '<low> = \"<key>\" <value>'"
    settings 'value_type: int' 'fields: [{name: low, type: int}]'
    generates
    lists ', kw_find(s, n)->low, kw_value(s, n)' ' %d %d' 'a 3 4' 'b 6 7'
}

string_fields() {
    printf '%s\n' 'X(a, "one\n" "two", 1) X(b, NULL, 2)' >list
    from "rows: 'X(<key>, <help>, <rank>)'"
    settings 'fields: [{name: help, type: string}, {name: rank, type: int}]'
    generates
    lists ', kw_find(s, n)->help ? kw_find(s, n)->help : "null", kw_find(s, n)->rank' ' %s %d' \
        'a one' 'two 1' 'b null 2'
    echo 'X(c, HELP, 3)' >>list
    warns list:2:1 "'X(c, HELP, 3)' could be a row, but is left out, because the pattern"
}

integer_keys() {
    printf '%s\n' "P(22, 1) P(0x50u, 2) P(-1, 3) P(010, 4) P(1'000L, 5) P(0b11, 6) P(0, 7) P(9, 8)" >list
    from "rows: 'P(<key>, <value>)'" 'except: [0x9]'
    settings 'key_type: int32' 'value_type: int' 'keywords: {80: 20}'
    generates
    run 'for (int i = 0; i < KW_COUNT; i++) printf("%d=%d ", kw_key(i), kw_value(kw_key(i))); puts("");'
    holds printed '22=1 80=20 -1=3 8=4 1000=5 3=6 0=7 '
}

amendments() {
    printf '%s\n' 'X(if, 1) X(do, 2)' '#if 0' 'X(old, 3)' '#else' 'X(asm, 4)' '#endif' 'X(for, 5)' >list
    from "rows: 'X(<key>, <value>)'" 'except: [OLD]'
    settings 'value_type: int' 'ignore_case: true' 'enum: true' 'keywords:' \
        '  - {key: last, value: 6}' '  - {key: asm, when: defined(ASM)}' \
        '  - {key: DO, value: 20, id: LOOP, aliases: [repeat]}' '  - if'
    has_values if=1 do=20 for=5 last=6
    DEFINES=-DASM has_values if=1 do=20 asm=4 for=5 last=6
    run 'printf("%d %d\n", KW_LOOP, kw_lookup("repeat", 6));'
    holds printed '1 1'
}

# conditional LINE TEXT: the row X(a) of this text depends on the directive of that line.
conditional() {
    printf '%b\n' "$2" >list
    from "rows: 'X(<key>)'"
    exits 1 "$FKSGEN" kw.yaml
    grep "error: 'a' depends on the #[a-z]* on line $1," err
}

unconditional() {
    printf '%b\n' "$1" >list
    from "rows: 'X(<key>)'"
    has_keys a
}

only_silences_a_miss() {
    printf '%s\n' 'X("a-b") X("+", 1) X("-a") X("")' >list
    from "rows: 'X(\"<key>\")'" 'only: words'
    settings "word: [a-z, '-']" 'word_start: [a-z]'
    has_keys a-b
}

# encoded COMMAND...: the list gives the same file and the same places after this filter.
encoded() {
    printf 'X("if") \\\n/* \303\251 */ X("\303\251") X("b", 1)\n' >plain
    from "rows: 'X(\"<key>\")'"
    cp plain list
    warns list:2:16 "'X(\"b\", 1)'"
    mv kw.c expected.c
    "$@" <plain >list
    warns list:2:16 "'X(\"b\", 1)'"
    cmp expected.c kw.c
}

with_mark() {
    printf '\357\273\277'
    cat
}

false_spaces_hide_no_row() {
    printf '\302\240X(a)\342\200\213X(\302\240b\302\240)\fX(c)\n' >list
    from "rows: 'X(<key>)'"
    has_keys a b c
}

only_rows_enter_the_output() {
    echo 'X(a, 1 + 2)' >list
    from "rows: 'X(<key>, <value>)'"
    settings 'value_type: int'
    "$FKSGEN" kw.yaml -o kw.c --header kw.h
    printf '/* New. */\nint other;\nX( a,\n  1 /* one */ +\t2 )\n' >list
    "$FKSGEN" kw.yaml -o kw.c --header kw.h --check
    echo 'X(b, 4)' >>list
    exits 1 "$FKSGEN" kw.yaml -o kw.c --header kw.h --check
}

paths() {
    mkdir sub
    from "rows: 'X(<key>)'"
    cp kw.yaml sub
    echo 'X(here)' >list
    echo 'X(there)' >sub/list
    "$FKSGEN" --standalone sub/kw.yaml -o kw.c
    lists '' '' there
    "$FKSGEN" --standalone --name kw - -o kw.c <sub/kw.yaml
    lists '' '' here
    sed "s|file: list|file: '$PWD/list'|" kw.yaml >sub/kw.yaml
    "$FKSGEN" --standalone sub/kw.yaml -o kw.c
    lists '' '' here
    exits 1 "$FKSGEN" kw.yaml -o sub/../list
    exits 1 "$FKSGEN" kw.yaml -o kw.c --header list
    holds list 'X(here)'
}

unreadable() {
    from "rows: 'X(<key>)'"
    mkdir list
    refused kw.yaml:2:9 'cannot read list: it is not a regular file'
    rmdir list
    dd if=/dev/null of=list bs=1 seek=134217729
    refused kw.yaml:2:9 'cannot read list: it is larger than the limit of 128 MiB'
    printf 'X(a)\n\0' >list
    refused list:2:1 'a NUL byte is not text'
}

latin1_matters_only_in_a_row() {
    from "rows: 'X(\"<key>\")'"
    printf '/* \251 */\nconst char *by = "Andr\351";\nX("a" /* \351 */) // \351\n' >list
    has_keys a
    printf 'X("a")\nX("caf\351")\n' >list
    refused list:2:7 'byte 0xE9 is not UTF-8'
}

marker_of_punctuation_is_no_key() {
    printf '%s\n' 'char *open = "{", *marks[] = {"{", "}", "};", "a"}, *other[] = {"b"};' >list
    from "rows: '\"<key>\"'" "after: '{'" "before: '}'"
    has_keys '{' '}' '};' a
}

marker_inside_a_key() {
    printf '%s\n' '{"a", "APPEND", "b"} /* END */' >list
    from "rows: '\"<key>\"'" 'before: END'
    warns list:1:7 "'\"APPEND\"' could be a row, but is left out, because the text of 'before'"
}

rows_in_a_comment() {
    printf '%s\n' 'int lex(void) {' '/*!re2c' '"if" { return 1; }' '*/ }' >list
    from "rows: '\"<key>\" { return <_>; }'"
    refused kw.yaml:3:9 'no row of list matches, except inside a comment, as on line 3'
}

misspelt_entry() {
    echo 'X(inline) X(constexpr) X(while)' >list
    for key in inlin inlnie INLINE whiel_; do
        from "rows: 'X(<key>)'"
        settings "keywords: [constinit, {key: $key, aliases: [__inline]}]"
        warns kw.yaml:4:29 "no row has the key '$key', so this adds a keyword; did you mean"
    done
    from "rows: 'X(<key>)'" 'except: [inlin]'
    settings 'keywords: [inlin]'
    has_keys inline constexpr while inlin
}

# is_linear ROWS PIECE: a search that went over these pieces again and again would take minutes.
is_linear() {
    PIECE=$2 awk 'BEGIN { for (i = 0; i < 150000; i++) printf "%s", ENVIRON["PIECE"] }' >list
    from "rows: '$1'"
    status=0
    # shellcheck disable=SC3045 # dash, bash and busybox all have -t
    (ulimit -t 10 && exec "$FKSGEN" kw.yaml) >out 2>err || status=$?
    [ "$status" -eq 1 ]
    contains err 'no row of list matches'
}

for case in x_macros bare_names bison_tokens table_of_structs array_of_strings flex_rules \
    chain_of_tests hole_at_either_end string_fields integer_keys amendments only_silences_a_miss \
    false_spaces_hide_no_row only_rows_enter_the_output paths unreadable \
    latin1_matters_only_in_a_row marker_of_punctuation_is_no_key marker_inside_a_key \
    rows_in_a_comment misspelt_entry; do
    check "$case"
done

check conditional 1 '#if 0\nX(a)\n#endif'
check conditional 1 '#ifndef G\nX(a)\n#endif'
check conditional 1 '#ifndef G\n#define G\n#else\nX(a)\n#endif'
check conditional 1 '#ifndef LIST\n#define LIST X(a)\n#endif'
check conditional 2 'X(b)\n#ifndef G\n#define G\nX(a)\n#endif'
check conditional 3 '#ifndef G\n#define G\n /**/ # ifdef A\n#if B\n#endif\n#define L X(a)\n#endif\n#endif'
check unconditional '// X(b) \\\n X(c)\nX(a)'
check unconditional '#pragma once\n#if !defined(G)\n# define G 1\nX(a)\n#endif'
check unconditional '#ifndef X\n#define X(b)\n#endif\n/*\n#if 0 */\nX(a)\n#undef X\n#error X(c)'

check encoded with_mark
check encoded tr '\n' '\r'
check encoded awk '{ printf "%s\r\n", $0 }'
for encoding in UTF-16 UTF-16LE UTF-16BE; do
    check encoded iconv -f UTF-8 -t "$encoding"
done

# long_list_is_linear ROWS ROW PIECE...: so would an account of these pieces between two rows.
long_list_is_linear() {
    from "rows: '$1'" "skip: ['<_> = 1', 'Y(<_>) <_>']" 'conditions: copy'
    printf '%b\n' "$2" >list
    row=$2
    shift 2
    for piece; do
        PIECE=$(printf '%b.' "$piece") awk 'BEGIN { sub(/.$/, "", ENVIRON["PIECE"])
            for (i = 0; i < 100000; i++) printf "%s", ENVIRON["PIECE"] }' >>list
    done
    printf '\n%b\n' "$row" | tr a b >>list
    status=0
    # shellcheck disable=SC3045 # dash, bash and busybox all have -t
    (ulimit -t 10 && exec "$FKSGEN" kw.yaml) >out 2>err || status=$?
    [ "$status" -le 1 ]
    lacks err 'no row of list matches'
}

for piece in 'Y(1) ' '(n) ' 'n ' '"s" ' 'n, ' '#if A\n' '#if A\n#endif\n' '#if A\nX("c")\n#elif B\n' '%left "s" '; do
    check long_list_is_linear 'X("<key>")' 'X("a")' "$piece"
done
check long_list_is_linear 'X("<key>")' 'X("a")' '{' '}'
check long_list_is_linear 'X("<key>")' 'X("a")' 'Y(' '"s")'
check long_list_is_linear 'X("<key>")' 'X("a")' 'X(' '1)'
check long_list_is_linear 'X("<key>")' 'X("a")' '(' 'X("c"))'
check long_list_is_linear '"<key>" { return <_>; }' '"a" { return 1; }' '[' 'n|'

for piece in 'X(' 'X((a) ' 'X(]' "\\'" 'R"x(' '/*/ /' "$(printf '#if A\n ')"; do
    check is_linear 'X(<_>, "<key>")' "$piece"
done
check is_linear '<_> = "<key>"' 'a (b c d e f g h i j k l m n o p q r s) '
check is_linear '(<_>) <_> = "<key>"' '(()) '
check is_linear '"<key>" <_> = 1' '"a" '
check is_linear '<key> + <_> = 1' 'a + '
finish
