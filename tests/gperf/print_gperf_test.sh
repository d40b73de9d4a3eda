#!/bin/sh
# --print-yaml on gperf's input: the YAML's table answers as gperf's does, and every loss is named.
# shellcheck disable=SC2086 # flags are lists of words
. tests/gperf/oracle.sh

# Writes ours/table.c from kw.yaml, which must draw no warning.
generate_from_yaml() {
    mkdir -p ours
    "$FKSGEN" --fatal-warnings --standalone --static kw.yaml -o ours/table.c
}

# What gperf's table holds, and every line's first word, in hex.
write_keys() {
    { sed -n 's/^[^"#]*"\(\([^"\\]\|\\.\)*\)".*/\1/p' theirs/table.c && sed 's/[,;:].*//' "$1"; } |
        sed 's/%/%%/g' | sort -u | while IFS= read -r line; do
        # shellcheck disable=SC2059 # printf decodes the C escapes
        env printf -- "$line" 2>/dev/null | od -An -v -tx1
        echo .
    done | tr -d ' \n' | tr . '\n' >keys.hex
}

# An input of tests/gperf, converted with no word of the options that its build would pass.
agrees() {
    input=$ROOT/tests/gperf/$1.gperf options=-tD compile="$CC -std=c99" flags=-DLOCAL_CONSTANTS
    mkdir theirs
    : >theirs/prelude.h
    case $1 in
    bare | trailer-only | binary) options=-D flags="$flags -DBARE" ;;
    declarations) printf '#define LOOKUP kw_find\n#define NAME(e) (e)->word\n' >theirs/prelude.h ;;
    forward) options=-tC ;;
    namespace) compile="$CXX -xc++" && echo '#define LOOKUP Keywords::in_word_set' >theirs/prelude.h ;;
    pic) echo '#define NAME(e) (pool + (e)->name)' >theirs/prelude.h ;;
    commas) flags="$flags -DNUMBER(e)=((e)->number+(e)->pair[1]+(int)strlen((e)->help))" ;;
    esac
    [ "$1" != binary ] || flags="$flags -DBINARY"
    gperf $options "$input" >theirs/table.c
    write_keys "$input"
    "$FKSGEN" --print-yaml --name kw "$input" -o kw.yaml
    generate_from_yaml
    case $flags in
    *BARE*) echo '#define LOOKUP(s, n) (kw_lookup(s, n) < 0 ? NULL : kw_key(kw_lookup(s, n)))' ;;
    *) printf '#define %s\n' 'LOOKUP kw_find' 'ENTRY const struct kw_entry' \
        'NAME(e) kw_key((int)((e) - kw_entries))' ;;
    esac >ours/prelude.h
    run theirs "$compile $flags" "$ROOT/tests/gperf/caller.c"
    run ours "$compile $flags -Wall -Wextra -Werror" "$ROOT/tests/gperf/caller.c"
    diff -a theirs/printed ours/printed
    grep -aqx -e - ours/printed
    grep -aqvx -e - ours/printed
}

# converts OPTION...: k.gperf, to kw.yaml and on to ours/table.c. Our warnings go to err.
converts() {
    exits 0 "$FKSGEN" --print-yaml --name kw -o kw.yaml --gperf "$@" k.gperf
    generate_from_yaml
    mkdir -p theirs
    gperf "$@" k.gperf >theirs/table.c
}

# prints_of FORMAT ARGUMENTS FIND KEY...: a main.c that prints this of each key's entry `e`.
prints_of() {
    format=$1 arguments=$2 find=$3
    shift 3
    {
        printf '%s\n' '#include <stdio.h>' '#include <string.h>' '#include "table.c"' \
            '#ifdef KW_COUNT' "#define in_word_set(s, n) $find" '#endif' 'int main(void) {'
        for key; do
            printf '{ __typeof__(in_word_set("", 0)) e = in_word_set("%s", %d);\n' "$key" ${#key}
            printf 'printf("%s\\n", %s); }\n' "$format" "$arguments"
        done
        echo '}'
    } >main.c
}

members_keep_their_types() {
    echo 'struct at { int x, y; }; typedef struct at at_t; static int seven(void) { return 7; }' >at.h
    cat >k.gperf <<'END'
%{
#include "at.h"
%}
struct kw {
    const char *name, *help; /* two names */
    unsigned wide : 3, narrow:1;
    int (*call)(void), pair[2];
    struct at at;
    char tag[4];
    const char *raw;
    at_t last;
};
%%
# Full rows
full, "a" "\tb", 5, 1, seven, {1, 2}, {3, 4}, "xy", "\351", {5, 6} /* all of it */
loose, NULL, 1, 0, 0, 7, 8, {9, 1}, "", "z", 2, 3,
short
named, .at = {4, 5}, "q", .wide = 2
END
    converts -t
    is_quiet
    diff - kw.yaml <<'END'
name: kw
headers: [at.h]
fields:
  - {name: help, type: string, default: !!null ~}
  - {name: wide, type: 'unsigned:3', default: 0}
  - {name: narrow, type: 'unsigned:1', default: 0}
  - {name: call, type: int (*)(void), default: !!null ~}
  - {name: pair, type: 'int[2]', default: '{0}'}
  - {name: at, type: struct at, default: '{0}'}
  - {name: tag, type: 'char[4]', default: '""'}
  - {name: raw, type: const char *, default: !!null ~}
  - {name: last, type: at_t, default: '{0}'}
keywords:
  # Full rows
  - {key: full, help: "a\tb", wide: 5, narrow: 1, call: seven, pair: '{1, 2}', at: '{3, 4}', tag: '"xy"', raw: '"\351"', last: '{5, 6}'} # all of it
  - {key: loose, help: !!null ~, wide: 1, narrow: 0, call: 0, pair: '{7, 8}', at: '{9, 1}', tag: '""', raw: '"z"', last: '{2, 3}'}
  - short
  - {key: named, at: '{4, 5}', tag: '"q"', wide: 2}
END
    prints_of '%zu %d %d %d %d %s %d %d' 'e->help ? strlen(e->help) : 9, e->wide, e->call ? e->call() : 0,
        e->pair[1], e->at.y, e->tag, e->raw ? *e->raw & 255 : 0, e->last.y' 'kw_find(s, n)' full loose short named
    both_print "$CC -Wall -Werror" '3 5 7 2 4 xy 233 6' '9 1 0 8 1  122 3' '9 0 0 0 0  0 0' '9 2 0 0 5 q 0 0'
}

latin1_becomes_escapes() {
    printf 'struct kw { const char *name, *text; };\n%%%%\n# \351\n\351,"\351a"\n' >k.gperf
    converts -t
    contains kw.yaml "{key: !!binary 6Q==, text: '\"\\351a\"'}"
}

cxx_defaults_compile() {
    printf '#include <string>\nenum class kind { a, b };\n' >kind.h
    printf '%s\n' '%{' '#include "kind.h"' '%}' 'struct kw { const char *name; kind k; std::string s; };' %% \
        'if, kind::b, "x"' else >k.gperf
    converts -t -L C++
    echo '#include "table.c"
int main() { return kw_find("if", 2)->s != "x" || kw_find("else", 4)->k != kind::a; }' >main.c
    run ours "$CXX -xc++ -Wall -Werror" main.c
}

struct_of_a_header_stays() {
    echo 'struct kw { const char *name; int id, more; };' >kw.h
    printf '%s\n' '%{' '#include "kw.h"' '%}' 'struct kw;' %% 'if, 1, 2 /* one */' '"a\"b", 3,' else >k.gperf
    converts -t
    is_quiet
    holds kw.yaml 'name: kw' 'value_type: struct kw' 'headers: [kw.h]' 'keywords:' \
        "  if: '{\"if\", 1, 2}' # one" "  'a\"b': '{\"a\\\"b\", 3}'" "  else: '{\"else\"}'"
    prints_of '%s %d %d' 'e->name, e->id, e->more' '&kw_values[kw_lookup(s, n)]' if else
    both_print "$CC -Wall -Werror" 'if 1 2' 'else 0 0'

    echo 'struct kw { int name, id, more; };' >kw.h
    converts -tP
    warns_at 4:1 'no string pool, .* from kw_key'
    prints_of '%d %d' 'e->id, e->more' '&kw_values[kw_lookup(s, n)]' if else
    both_print "$CC -Wall -Werror" '1 2' '0 0'
}

typedef_leads_to_its_struct() {
    printf '%s\n' '%{' 'typedef struct kw kw_t;' 'struct kw { char *name; int n; };' '%}' 'kw_t;' %% if,1 >k.gperf
    converts -tT
    contains kw.yaml '{key: if, n: 1}'
}

prologue_is_shared_out() {
    cat >k.gperf <<'END'
%{
/*
 * Copyright 2001 Someone
 *
 * See https://example.org/
 */
#ifdef HAVE_CONFIG_H
# include <config.h>
#endif
#include "a.h" /* why */
#define ONE 1
static int two = 2;
#include <b/c.h>
#if WINDOWS
#include <windows.h>
#endif
%}
%ignore-case
struct kw { const char *name; int id, id_; const char *help; };
%%
if, 1, 2, text
IF, 3
%%
/* nothing yet */
int three;
END
    converts -tD
    warns_at 7:1 '<config.h> is always included'
    warns_at 11:1 'left out, down to line 12;'
    warns_at 14:1 'left out, down to line 16;'
    warns_at 19:35 "no field can be named 'id', so this one is 'id__'"
    warns_at 22:1 "repeat of 'IF'"
    warns_at 25:1 'the trailer is left out'
    [ "$(grep -c warning: err)" -eq 6 ]
    holds kw.yaml 'name: kw' 'config_header: <config.h>' 'headers: [a.h, <b/c.h>]' 'banner: |-' \
        '  Copyright 2001 Someone' '' '  See https://example.org/' 'ignore_case: true' 'fields:' \
        '  - {name: id__, type: int}' '  - {name: id_, type: int}' '  - {name: help, type: const char *}' \
        'keywords:' '  - {key: if, id__: 1, id_: 2, help: text}'
    exits 1 "$FKSGEN" --print-yaml --fatal-warnings k.gperf
    [ ! -s out ]
}

names_stay_code() {
    printf '%s\n' 'struct kw { const char *name, *help; char c; };' %% 'if, text, X' 'do, F(1, 2), 0' >k.gperf
    converts -t
    contains kw.yaml '{key: if, help: (text), c: (X)}'
    contains kw.yaml '    help: F(1, 2)'
}

templates_and_attributes_are_read() {
    printf '%s\n' 'template <int A, int B> struct T { static const int v = A * 10 + B; };' \
        '#define UNUSED __attribute__((unused))' >t.h
    printf '%s\n' '%{' '#include "t.h"' '%}' 'struct kw { const char *name; int token UNUSED; int b, c; };' %% \
        'if, T<1,2>::v, 3' 'do, 1 < 2, 4 > 3, 5' >k.gperf
    converts -t
    is_quiet
    contains kw.yaml '{name: token, type: int UNUSED}'
    contains kw.yaml "{key: if, token: 'T<1,2>::v', b: 3}"
    prints_of '%d %d %d' 'e->token, e->b, e->c' 'kw_find(s, n)' if 'do'
    both_print "$CXX -xc++" '12 3 0' '1 1 5'
}

# Only an item that a macro could make several, before a gap that a designator skips, is in doubt.
short_rows_with_macros_warn() {
    printf '%s\n' 'struct kw { const char *name; int a, b, c; };' %% 'full, A, B, C' 'plain, (A), .c = 1' \
        'last, .c = A' 'x, PAIR, .c=3' 'y, .c = 1, .a = F(2)' 'short, A' 'named, .b = B' >k.gperf
    converts -t
    warns_at 6:4 "fewer items .* 'PAIR' is taken to fill only one (1 more row is like it)"
    [ "$(grep -c warning: err)" -eq 1 ]
    printf '%s\n' 'struct kw { const char *name; int a; char tag[4]; pair_t p; };' %% 'x, PAIR' >k.gperf
    converts -t
    warns_at 3:4 "fewer items .* 'PAIR' is taken to fill only one;"
}

# Without a gap, even a macro for several items gives gperf's values, and the compiler reports it.
short_rows_without_gaps_are_quiet() {
    printf '%s\n' 'enum { TK_IF = 7 };' '#define PAIR 1, 2' >kw.h
    printf '%s\n' '%{' '#include "kw.h"' '%}' 'struct kw { const char *name; int a, b, c; };' %% \
        'if, TK_IF' 'x, PAIR' 'y, PAIR, 3' 'z, .b = PAIR' >k.gperf
    converts -t
    is_quiet
    prints_of '%d %d %d' 'e->a, e->b, e->c' 'kw_find(s, n)' if x y z
    both_print "$CC" '7 0 0' '1 2 0' '1 2 3' '0 1 2'
    exits 0 $CC -I. -c ours/table.c
    contains err 'excess elements'
}

layout_of_the_input_is_dropped() {
    printf '%s\n' '%{' '/* -*- Mode: C++; tab-width: 8 -*- */' '/* vim: set ts=8: */' '/* Copyright Someone */' \
        '#include "kw.h"' '%}' %language=C++ 'struct kw;' %% >k.gperf
    printf 'if,\t\t1   ,\t"a  b",   F(2,\t3)\t/* one\t\ttwo */\n' >>k.gperf
    converts -t
    is_quiet
    grep '^# .*namespace' kw.yaml
    grep -v '^#' kw.yaml >settings
    holds settings 'name: kw' 'value_type: struct kw' 'headers: [kw.h]' 'banner: Copyright Someone' 'keywords:' \
        "  if: '{\"if\", 1, \"a  b\", F(2, 3)}' # one two"
}

# is_refused PLACE MESSAGE STRUCT ROW
is_refused() {
    printf '%s\n' "$3" %% "${4:-if, 1}" >k.gperf
    exits 1 "$FKSGEN" --gperf --print-yaml -t k.gperf
    grep "^k.gperf:$1: error: .*$2" err || fail "$(cat err)"
    [ ! -s out ]
}

options_follow_gperf() {
    printf '%s\n' 'struct kw { const char *name; int n; };' %% 'if;1' >k.gperf
    "$FKSGEN-gperf" -t -e ';' --print-yaml k.gperf --output-file=a.yaml
    holds a.yaml 'name: k' 'fields:' '  - {name: n, type: int}' 'keywords:' '  - {key: if, n: 1}'
    tr ';' , <k.gperf | sed '1y/,/;/' | must "$FKSGEN" --print-yaml --format gperf --name k - | cmp - a.yaml
    exits 1 "$FKSGEN" --gperf --print-yaml -t k.gperf --output-file=k.gperf
    contains err 'k.gperf is the input'

    printf '%s\n' %enum %% 'if, 1' >k.gperf
    converts
    warns_at 3:5 'with no struct'
    must "$FKSGEN" --gperf --print-yaml --optimize=size k.gperf | grep -x 'optimize: size'
    must "$FKSGEN" --gperf --p k.gperf | grep stringpool
    exits 1 "$FKSGEN" --print-yaml --functions value k.gperf
    contains err value_type
}

for input in "$ROOT"/tests/gperf/*.gperf; do
    check agrees "$(basename "$input" .gperf)"
done
check members_keep_their_types
check latin1_becomes_escapes
check cxx_defaults_compile
check struct_of_a_header_stays
check typedef_leads_to_its_struct
check prologue_is_shared_out
check names_stay_code
check templates_and_attributes_are_read
check short_rows_with_macros_warn
check short_rows_without_gaps_are_quiet
check layout_of_the_input_is_dropped
more='more than a list of members'
check is_refused 1:31 "$more" 'struct kw { const char *name; int size() const; };'
check is_refused 1:37 "$more" 'struct kw { const char *name; union { int a; } u; };'
check is_refused 1:37 "$more" 'struct kw { const char *name; int n = 1; };'
check is_refused 1:31 "$more" 'struct kw { const char *name; MORE; };'
check is_refused 1:31 "$more" 'struct kw { const char *name; int : 3; };'
check is_refused 1:31 "$more" 'struct kw { const char *name; int token unused; };'
check is_refused 1:11 "$more" 'struct kw : base { int n; };'
check is_refused 1:13 "$more" 'struct kw { struct base name; };'
check is_refused 2:1 "$more" "$(printf 'struct kw { const char *name;\n#if A\nint n;\n#endif\n};')"
check is_refused 1:1 'type is not UTF-8' "$(printf 'struct caf\351;')"
check is_refused 1:38 "member 'n' already" 'struct kw { const char *name; int n, n; };'
check is_refused 3:8 'does not fill one member' 'struct kw { const char *name; int n; };' 'if, 1, 2'
check is_refused 3:5 'does not fill one member' 'struct kw { const char *name; struct at at; int n; };' \
    'if, 1, 2, 3'
check options_follow_gperf
finish
