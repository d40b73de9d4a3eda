#!/bin/sh
# An input and a command line mean to us what they mean to gperf, or draw a warning.
# shellcheck disable=SC2086 # flags are lists of words
. tests/gperf/oracle.sh

# both_name WINNER OPTION...: of the names that start with pick_, both outputs use only this one.
both_name() {
    winner=$1
    shift
    generate -tPGl -L C++ "$@"
    for side in theirs ours; do
        grep -v 'Command-line' $side/table.c | grep -o 'pick_[a-z]' | sort -u >names
        holds names "$winner"
    done
}

name_is_settled() {
    printf '%s\n' "%define $1 pick_a" "%define $1 pick_b" 'struct kw { int name; };' %% if >k.gperf
    both_name pick_a
    warns_at 2:1 'first declaration holds'
    both_name pick_d "--$1=pick_c" "--$1=pick_d"
}

# language_is LANGUAGE DECLARED DECLARED OPTION...: only C++ has a class, and only KR-C lacks const.
language_is() {
    language=$1
    printf '%s\n' "%language=$2" "%language=$3" %% if >k.gperf
    shift 3
    generate "$@"
    for side in theirs ours; do
        seen=KR-C
        ! grep -q '^const char \*' $side/table.c || seen=ANSI-C
        ! grep -q '^class ' $side/table.c || seen=C++
        [ $seen = "$language" ] || fail "$side is $seen"
    done
}

unknown_language_is_a_warning() {
    language_is ANSI-C C++ C++ -L C++ -L "$1"
    contains err "fksgen: warning: unknown language '$1'"
    language_is ANSI-C "$1" C++
    warns_at 1:1 "unknown language '$1'"
}

# delimiters_find ANSWERS OPTION...
delimiters_find() {
    answers=$1
    shift
    printf '%s\n' '%delimiters=;' '%delimiters=:' %% 'a:b;c/d,e' >k.gperf
    generate "$@"
    asks a a:b 'a:b;c' 'a:b;c/d'
    both_print "$CC" "$answers"
}

slot_name_is_settled() {
    printf '%s\n' '%define slot-name word' '%define slot-name name' 'struct kw { const char *word; int n; };' \
        'struct other { const char *name; };' %% 'if, 7' >k.gperf
    entry_is_kw
}

entry_is_kw() {
    printf '%s\n' '#include <stdio.h>' '#include <string.h>' '#include "table.c"' \
        'int main(void) { struct kw *e = in_word_set("if", 2); return printf("%d\n", e->n) < 0; }' >main.c
    generate -t
    both_print "$CC -Werror" 7
}

# first_struct_is_entry PROLOGUE DECLARATIONS
first_struct_is_entry() {
    printf '%s\n' '%{' "$1" '%}' "$2" %% 'if, 7' >k.gperf
    entry_is_kw
    is_quiet
}

# gperf's output does not compile here, and ours always has.
later_struct_is_entry() {
    printf '%s\n' "$1" 'struct kw { const char *name; struct part *part; };' 'int helper(void);' %% 'if, 0' >k.gperf
    generate -t
    asks if of
    exits 1 $CC -Itheirs -c main.c
    run ours "$CC -Werror" main.c
    holds ours/printed 10
    generate -t
    warns_at 2:1 "'struct kw'"
}

# entry_type_is TYPE DECLARATIONS: gperf's own lookup needs a struct, so only its types are compared.
entry_type_is() {
    printf '%s\n' '%{' 'enum colour { RED }; struct kw; typedef long word;' '#define SAME(type) type' \
        '#define CONST const' '%}' "${2:-$1}" %% if else >k.gperf
    generate -tTPG
    is_quiet
    for side in theirs ours; do
        sed -n 's/^ *static \(.*\)wordlist\[.*/\1/p' $side/table.c | tr -d ' ' >element
        holds element "$(echo "$1" | tr -d ' ')"
    done
    printf '%s\n' '#include "table.c"' \
        "int main(void) { $1 *entry = in_word_set(\"else\", 4);" \
        'return entry != &wordlist[1] || in_word_set("of", 2); }' >main.c
    run ours "$CC -Wno-int-conversion" main.c
}

version_line_is_gperfs() {
    gperf "$@" | sed 1q >first
    "$FKSGEN-gperf" "$@" >version
    holds version "$(cat first)" "fksgen-gperf $("$FKSGEN" --version | sed 's/.* //; q'), standing in for GNU gperf 3.1"
}

# Each long option is cut after one to three letters of each word. Both take the result, or neither.
abbreviations_agree() {
    { gperf --help && "$FKSGEN-gperf" --help; } | grep -oE -- '--[a-z][a-z-]+' |
        awk '{ for (n = 3; n <= length; n++) if (substr($0, n - 3, 3) ~ /-/ || n == 3) print substr($0, 1, n) }' |
        sort -u >starts
    [ "$(wc -l <starts)" -gt 150 ]
    while read -r start; do
        for tool in gperf "$FKSGEN-gperf"; do
            "$tool" "$start" 1 --version >out 2>&1 && verdict=takes || verdict=refuses
            echo "$start $verdict" >>"${tool##*/}.verdicts"
        done
    done <starts
    diff gperf.verdicts fksgen-gperf.verdicts
}

abbreviation_takes_effect() {
    printf '%s\n' 'struct kw { int name; };' %% if >k.gperf
    both_name pick_a "$@"
}

# empty_keyword_warns LINE OPTION...
empty_keyword_warns() {
    printf '%s\n' if "$1" >k.gperf
    shift
    exits 1 gperf "$@" k.gperf
    exits 0 "$FKSGEN-gperf" "$@" k.gperf
    warns_at 2:1 'is empty'
}

return_stays_in_its_line() {
    printf '%%{\n/* a\r%%} */\n%%}\n%%%%\na\rb\n# c\rd\n"e\rf"\ng,h\ri\n\rj\nk\r%%%%\n' >k.gperf
    generate
    warns_at 5:2 'carriage return'
    asks 'a\rb' a b d 'e\rf' g i '\rj' j 'k\r%%'
    both_print "$CC" 1000110101
}

return_at_line_end_warns() {
    printf 'a,\r\nb\r\n' >k.gperf
    generate
    warns_at 2:2 'carriage return'
    asks a b 'b\r'
    run theirs "$CC" main.c
    run ours "$CC" main.c
    holds theirs/printed 101
    holds ours/printed 110
}

# The checklist of docs/gperf.md tells of these two differences.
short_length_and_order_differ() {
    printf '%s\n' 'struct kw { const char *name; int n; };' %% while,1 if,1 >k.gperf
    cat >main.c <<'END'
#include <stdio.h>
#include <string.h>
#include "table.c"
int main(void)
{
    const struct kw *entry = wordlist;
    while (entry->n != 1)
        entry++;
    return printf("%d %s\n", in_word_set("iffy", 2) != NULL, entry->name) < 0;
}
END
    generate -tG
    run theirs "$CC" main.c
    run ours "$CC" main.c
    holds theirs/printed '0 if'
    holds ours/printed '1 while'
}

# redefinition_warns DEFINITION OPTION...: it makes gperf's lookup find a key that ours does not.
redefinition_warns() {
    printf '%s\n' '%{' '#include <strings.h>' "$1" '%}' %% else >k.gperf
    shift
    generate "$@"
    warns_at '3:[0-9]*' 'byte for byte'
    echo '#include "table.c"
int main(void) { return in_word_set("eLse", 4) != 0; }' >main.c
    for side in theirs ours; do
        $CC -w -fno-builtin -I$side main.c -o $side/program
    done
    exits 1 theirs/program
    exits 0 ours/program
}

uncalled_redefinition_is_quiet() {
    printf '%s\n' '%{' '#define strcmp strcasecmp' '#define GPERF_CASE_MEMCMP 1' '%}' %% else >k.gperf
    generate -l
    is_quiet
    asks else eLse
    both_print "$CC" 10
}

for name in lookup-function-name hash-function-name class-name string-pool-name word-array-name \
    length-table-name constants-prefix; do
    check name_is_settled $name
done
check language_is C++ C++ KR-C
check language_is KR-C KR-C C++
check language_is C++ KR-C KR-C -L ANSI-C -L C++
check unknown_language_is_a_warning ansi-c
check unknown_language_is_a_warning c++
check unknown_language_is_a_warning ''
check delimiters_find 0100
check delimiters_find 0001 -e / -e ,
check slot_name_is_settled

kw='struct kw { const char *name; int n; };'
check first_struct_is_entry '' "$kw int helper(struct kw *);"
check first_struct_is_entry '' "$kw struct other { const char *name; }; typedef struct other other_t;"
check first_struct_is_entry '' "$kw static int twice(int n) { return 2 * n; }"
check first_struct_is_entry "$kw" 'struct kw; struct alias { const char *name; struct kw *target; };'
check later_struct_is_entry 'struct part { int x; };'
check later_struct_is_entry 'struct part;'
check later_struct_is_entry 'enum colour { RED };'
for type in 'short int' 'const char *' 'char const *const' 'unsigned long long' 'enum colour' \
    'struct kw *' 'volatile word' 'CONST word' 'SAME(int)' '__typeof__(int)' \
    'int __attribute__((unused))'; do
    check entry_type_is "$type"
done
check entry_type_is 'short int' '/* an offset */ short int;'
check entry_type_is 'long int' 'long int; int helper(void);'

check version_line_is_gperfs --version
check version_line_is_gperfs -v --help --unknown
check abbreviations_agree
check abbreviation_takes_effect --lookup=pick_a
check abbreviation_takes_effect --hash pick_a

check empty_keyword_warns ,
check empty_keyword_warns ', 1'
check empty_keyword_warns '""'
check empty_keyword_warns ';' -e ';'
check return_stays_in_its_line
check return_at_line_end_warns
check short_length_and_order_differ

check redefinition_warns '#define strcmp strcasecmp'
check redefinition_warns '# define strncmp(a, b, n) strncasecmp(a, b, n)' -c
check redefinition_warns 'static int memcmp(const char *a, const char *b, size_t n) { return strncasecmp(a, b, n); }' -l
check uncalled_redefinition_is_quiet
finish
