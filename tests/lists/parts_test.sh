#!/bin/sh
# keywords_from with `conditions: copy`, with `rows: bison`, and for the function candidate.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lists/lists.sh

write_options() {
    cat >list <<'END'
#ifndef LIST_H
#define LIST_H
X("always", 1, "a \"b\"")
#ifdef A
X("a", 2, "with A")
# if B > 1 || defined C /* either */
X("deep", 3, NULL)
X("both", 4, "same")
# elif !defined(B)
X("deep", 5, "no B")
# else
X("other", 6, "")
# endif
#elif defined(C)
X("a", 7, "with C")
#else
X("both", 8, "same")
#endif
#if 0
X("a", 9, "dead") it's Y("dead")
#elif 1
X("live", 10, "live")
#else
X("dead", 11, "dead")
#endif
#ifndef C
X("a", ONLY_WITHOUT_C, "last")
#endif
#endif
END
}

# agrees_with_the_preprocessor NUMBER TEXT OPTIMIZE SETTING...: the first two are C for a key's cells.
agrees_with_the_preprocessor() {
    write_options
    pattern='X("<key>", <value>, <help>)'
    case $2 in kw_value*) pattern='X("<key>", <rank>, <value>)' ;; esac
    from "rows: '$pattern'" 'conditions: copy'
    cat >main.c <<END
#include "kw.c"
#include <stdio.h>
#include <string.h>
static const struct { const char *key; int number; const char *text; } rows[] = {
#define X(key, number, text) {key, number, text},
#include "list"
    {NULL, 0, NULL}};
int main(void)
{
    static const char *const keys[] = {"always", "a", "deep", "both", "other", "live", "dead"};
    for (size_t k = 0; k < sizeof keys / sizeof *keys; k++) {
        const char *s = keys[k];
        size_t n = strlen(s), i = 0;
        while (rows[i].key && strcmp(rows[i].key, s) != 0)
            i++;
        if (!rows[i].key ? kw_lookup(s, n) >= 0
            : kw_lookup(s, n) < 0 || $1 != rows[i].number ||
                  (rows[i].text ? strcmp($2, rows[i].text) != 0 : $2 != NULL))
            return puts(s), 1;
    }
    return 0;
}
END
    shift 2
    settings "optimize: $1"
    shift
    settings "$@"
    "$FKSGEN" --fatal-warnings --print-yaml kw.yaml -o printed.yaml
    "$FKSGEN" --fatal-warnings --standalone printed.yaml -o printed.c
    generates
    sed '1,/\*\//d; /Checksum:/d' kw.c >body
    sed '1,/\*\//d; /Checksum:/d' printed.c | diff body -
    for macros in '' '-DA -DB=1' '-DA -DB=2' '-DA -DC' -DC -DA; do
        case $macros in *-DC) ;; *) macros="$macros -DONLY_WITHOUT_C=12" ;; esac
        $CC -std=c99 $STRICT_C -Wno-undef -Wno-error $macros main.c -o main 2>err
        lacks err '^kw\.c.*warning'
        ./main
    done
}

entry_amends_every_branch() {
    printf '%s\n' '#ifdef A' 'X(a, 1) X(b, 2)' '#else' 'X(a, 3)' '#endif' 'X(c, 4)' >list
    from "rows: 'X(<key>, <value>)'" 'conditions: copy'
    settings 'value_type: int' 'keywords: [{key: a, value: 5}, {key: b, when: defined(B)}]'
    has_values a=5 c=4
    DEFINES=-DB has_values a=5 b=2 c=4
}

# copy_refuses PLACE MESSAGE TEXT
copy_refuses() {
    printf '%b\n' "$3" >list
    from "rows: ['X(<key>, <value>)', 'X(<key>)', 'Y(<key>, <id>, <value>)']" 'conditions: copy'
    settings 'value_type: int'
    refused "list:$1" "$2"
}

long_condition() {
    awk 'BEGIN { for (i = 0; i < 300; i++) print "#ifdef MACRO_" i; print "X(a)" }' >list
    from "rows: 'X(<key>)'" 'conditions: copy'
    refused list:301:3 "the condition of 'a' is longer than the limit"
}

bison_names() {
    printf '%s\n' '%token <n> LE 300 "<=" NAME' "  '+' \"plus\" GE _(\">=\")" '%left "<="' '%%' >list
    echo 'enum { LE = 300, GE, T_LE = 7, T_GE };' >tokens.h
    from 'rows: bison'
    settings 'headers: [tokens.h]' 'value_type: int'
    has_values '<==300' plus=43 '>==301'
    from 'rows: bison' 'except: [plus]'
    settings 'headers: [tokens.h]' 'value_type: int' 'token: T_{ID}'
    has_values '<==7' '>==8'
    from 'rows: bison' 'only: words'
    has_keys plus
    printf '%s\n' '%token A "a" B "b' >list
    warns list:1:16 "'\"b' could be a row"
    echo '%token A' >list
    refused kw.yaml:3:9 'list gives no token a string'
}

candidate_reads() {
    printf '%b\n' "$1" >list
    shift
    from "rows: '{\"<key>\", <_>}'" "$@"
    settings 'functions: [candidate]'
}

# candidate_refuses REASON TEXT PART...
candidate_refuses() {
    reason=$1
    shift
    candidate_reads "$@"
    exits 1 "$FKSGEN" kw.yaml
    grep "error: .*$reason" err
}

# candidate_sees_past_the_row REASON TEXT: the pattern is only a part of each element.
candidate_sees_past_the_row() {
    printf '%s\n' "$2" >list
    from "rows: '\"<key>\"'" "skip: '<_>'"
    settings 'functions: [candidate]'
    exits 1 "$FKSGEN" kw.yaml
    grep "error: .*$1" err
}

candidate_refuses_entry() {
    candidate_reads '{{"a", 1}}'
    settings "keywords: [$2]"
    exits 1 "$FKSGEN" kw.yaml
    grep "error: candidate .*$1" err
}

candidate_takes_what_follows_the_rows() {
    candidate_reads '{{"a", 1},\n#if 0\n{"old", 1},\n#endif\n{"b", {[1] = 2}}, {"+", 3}, {"c", 4}, ROW(d), {NULL, 0}}' \
        'only: words' 'except: [c]' 'skip: ROW' 'conditions: copy'
    generates
    run 'printf("%d %d\n", kw_candidate("a", 1), kw_candidate("b", 1));'
    holds printed '0 1'
}

for goal in speed size clarity; do
    check agrees_with_the_preprocessor 'kw_value(s, n)' 'kw_find(s, n)->help' $goal 'value_type: int' \
        'fields: [{name: help, type: string}]'
    check agrees_with_the_preprocessor 'kw_find(s, n)->rank' 'kw_value(s, n)' $goal 'value_type: string' \
        'default: none' 'arrays: false' 'fields: [{name: rank, type: int}]'
done
check entry_amends_every_branch
check copy_refuses 2:11 "duplicate keyword 'a'" '#if A\nX(a, 1) X(a, 2)\n#endif'
check copy_refuses 4:3 "duplicate keyword 'a'" '#if A\nX(a, 1)\n#endif\nX(a, 2)'
check copy_refuses 2:3 "the branches of 'a' cannot share their <value>" '#if A\nX(a, 1)\n#else\nX(a)\n#endif'
check copy_refuses 2:3 "the branches of 'a' cannot share their <id>" '#if A\nY(a, A, 1)\n#else\nY(a, B, 1)\n#endif'
check long_condition
check bison_names

check candidate_refuses "'only' leaves" '{{"+", 1}, {"b", 2}}' 'only: words'
check candidate_refuses "'except' leaves" '{{"a", 1}, {"b", 2}}' 'except: [a]'
check candidate_refuses "'skip' leaves" '{{"a", 1}, ROW(x), {"b", 2}}' 'skip: ROW'
check candidate_refuses "'after' leaves" '{{"a", 1}, /* here */ {"b", 2}}' 'after: here'
check candidate_refuses 'has no key' '{{NULL, 0}, {"b", 2}}'
check candidate_refuses 'has no key' '{{"a", 1}, {}, {"b", 2}}'
check candidate_refuses 'matches no pattern' '{{NAME, 1}, {"b", 2}}'
check candidate_refuses '#include may' '{\n#include "more.h"\n{"b", 2}}' "skip: '<_>'"
check candidate_refuses 'a designator' '{[1] = {"a", 1}, [0] = {"b", 2}}'
check candidate_refuses 'other braces' 'x[] = {{"a", 1}}, y[] = {{"b", 2}}'
check candidate_sees_past_the_row 'a designator' '{[1] = {.name = "a"}, [0] = {.name = "b"}}'
check candidate_sees_past_the_row 'a designator' '{[1] = N_("a"), [0] = (char *)"b"}'
check candidate_sees_past_the_row 'other braces' 'x[] = {{"a", 1}}, y[] = {{"b", 2}}'
check candidate_refuses 'duplicate keyword' '{{"a", 1}, {"a", 1}, {"b", 2}}'
check candidate_refuses "drop 'when'" '{\n#if A\n{"a", 1},\n#endif\n{"b", 2}}' 'conditions: copy'
check candidate_refuses_entry "'more' has none there" more
check candidate_refuses_entry 'an alias has no row' '{key: a, aliases: [b]}'
check candidate_refuses_entry "drop 'when'" '{key: a, when: A}'
check candidate_takes_what_follows_the_rows
finish
