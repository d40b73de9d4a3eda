#!/bin/sh
# What builds rely on in gperf's text holds in ours: the pool, a comparison of their own, and #line.
# shellcheck disable=SC2086 # flags are lists of words
. tests/gperf/oracle.sh

# The pool's member lines, but for their numbers.
members() {
    sed -n 's/^    char names_str[0-9][0-9]*\(\[sizeof(".*")\];\)$/\1/p' "$1/table.c" | sort
}

# Like a build that searches the output, this makes a table of the members that it finds there.
pool_has_gperfs_form() {
    compiler=$1
    shift
    printf '%s\n' %pic '%define string-pool-name names' %global-table 'struct kw { int name; };' %% \
        koi8 utf8 UTF7 '"a\"b\\c\n\t\377??"' "$(printf '%090d' 0)" >k.gperf
    generate -t "$@"
    members theirs >expected
    members ours | diff expected -
    [ "$(wc -l <expected)" -eq 5 ]
    for side in theirs ours; do
        sed -n 's/^    char \(names_str[0-9]*\)\[sizeof(\(".*"\))\];$/{offsetof(struct names_t, \1), \2},/p' \
            $side/table.c >$side/found.h
    done
    cat >main.c <<'END'
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include "table.c"
static const char *const pool = names;
static const struct { size_t offset; const char *text; } found[] = {
#include "found.h"
};
int main(void)
{
    int right = 0, held = 0;
    for (size_t i = 0; i < sizeof found / sizeof *found; i++) {
        right += strcmp(pool + found[i].offset, found[i].text) == 0;
        for (size_t j = 0; j < sizeof wordlist / sizeof *wordlist; j++)
            held += wordlist[j].name == (int)found[i].offset;
    }
    printf("%d %d %d %s\n", right, held, (int)sizeof names_contents, names + in_word_set("koi8", 4)->name);
    return pool != (const char *)&names_contents;
}
END
    both_print "$compiler" '5 5 117 koi8'
}

duplicates_share_a_member() {
    printf '%s\n' 'struct kw { int name; };' %% if else if IF while >k.gperf
    generate -tPDG -Q names --ignore-case
    members theirs >expected
    members ours | diff expected -
    printf '%s\n' '#include <stdio.h>' '#include "table.c"' \
        'int main(void) { for (int i = 0; i < TOTAL_KEYWORDS; i++) puts(names + wordlist[i].name); }' >main.c
    run ours "$CC" main.c
    holds ours/printed if if IF else while
}

# own_comparison_is_called NAME PARAMETERS CALL SLOT OPTION...: this one minds the first letter's case.
own_comparison_is_called() {
    macro=GPERF_CASE_$(echo "$1" | tr '[:lower:]' '[:upper:]')
    printf '%s\n' '%{' '#include <strings.h>' '#define GPERF_DOWNCASE 1' "#define $macro 1" \
        "static int gperf_case_$1(const char *a, const char *b$2) { return *a != *b || $3; }" '%}' \
        '%define slot-name word' "struct kw { $4 word; };" %% if else else >k.gperf
    shift 4
    generate --ignore-case -D "$@"
    warns_at 4:9 "$macro"
    asks if iF If eLSE ELSE of
    both_print "$CC -Wall -Werror" 110100
}

# comparison_in_a_header_is_called COMPILER NAME PARAMETERS CALL OPTION...
comparison_in_a_header_is_called() {
    compiler=$1
    printf '%s\n' '#include <strings.h>' "#define GPERF_CASE_$(echo "$2" | tr '[:lower:]' '[:upper:]') 1" \
        "static int gperf_case_$2(const char *a, const char *b$3) { return *a != *b || $4; }" >own.h
    printf '%s\n' '%{' '#include "own.h"' '%}' %ignore-case %% if else >k.gperf
    shift 4
    generate "$@"
    is_quiet
    asks if iF If eLSE ELSE of
    both_print "$compiler -Wall -Werror" 110100
}

# The function has another name, which the command line gives.
comparison_may_be_a_macro() {
    printf '%s\n' %ignore-case %% if >k.gperf
    generate
    asks if IF
    both_print "$1 -Wall -Werror -DGPERF_CASE_STRCMP -Dgperf_case_strcmp=strcmp" 10
}

# This table folds every capital but F.
own_downcase() {
    table=$(awk 'BEGIN { for (c = 0; c < 256; c++) printf "%d,", c + (c >= 65 && c <= 90 && c != 70) * 32 }')
    printf '%s\n' '#define GPERF_DOWNCASE' "static const unsigned char gperf_downcase[] = {$table};"
}

downcase_in_a_header_is_used() {
    own_downcase >own.h
    printf '%s\n' '%{' '#include "own.h"' '%}' %ignore-case %% if else >k.gperf
    generate
    asks if If iF ELSE
    both_print "$1 -Wall -Werror" 1101
}

# downcase_is_defined COMPILER OPEN CLOSE: two tables, the second between OPEN and CLOSE, with all warnings.
downcase_is_defined() {
    printf '%s\n' '%{' '#include <string.h>' 'const char *in_word_set(const char *, size_t);' '%}' %% if >k.gperf
    generate --ignore-case
    $1 -c ours/table.c
    printf '%s\n' '%{' 'const char *second(const char *, size_t);' '%}' %% else >k.gperf
    set -- "$@" --ignore-case -N second -H second_hash --constants-prefix=SECOND_ k.gperf
    compiler=$1 open=$2 close=$3
    shift 3
    gperf "$@" >theirs/second.c
    "$FKSGEN-gperf" "$@" >ours/second.c
    cat >main.c <<END
#include <stdio.h>
#include "table.c"
$open
#include "second.c"
static int print(void)
{
    int right = 0;
    for (int c = 0; c < 256; c++)
        right += gperf_downcase[c] == (c >= 'A' && c <= 'Z' ? c + 32 : c);
    return printf("%d %d %d %s %s\\n", GPERF_DOWNCASE, right, sizeof gperf_downcase == 256, in_word_set("IF", 2),
                  second("Else", 4));
}
$close
int main(void) { return print() < 0; }
END
    both_print "$compiler" '1 256 1 if else'
}

downcase_needs_ignore_case() {
    echo if >k.gperf
    generate
    lacks theirs/table.c 'GPERF_|gperf_downcase'
    lacks ours/table.c 'GPERF_|gperf_downcase'
}

own_downcase_is_used() {
    printf '%s\n' '%{' "$(own_downcase)" '%}' %ignore-case %% if else >k.gperf
    generate
    warns_at 2:9 GPERF_DOWNCASE
    asks if If iF ELSE
    both_print "$CC -Wall -Werror" 1101
}

disabled_comparison_is_not_called() {
    printf '%s\n' '%{' '#ifdef NEVER' '#define GPERF_CASE_STRCMP 1' '#define GPERF_DOWNCASE 1' '#endif' '%}' \
        %ignore-case %% if >k.gperf
    generate
    asks IF of
    both_print "$CC -Wall -Werror" 10
}

# The checklist of docs/gperf.md tells of this difference.
overwritten_name_is_still_found() {
    printf '%s\n' '%{' '#include <stdio.h>' '#include <string.h>' '%}' 'struct kw { const char *name; };' %% if %% \
        'int main(void) { in_word_set("if", 2)->name = ""; return puts(in_word_set("if", 2) ? "found" : "gone") < 0; }' \
        >k.gperf
    generate -t
    run theirs "$CC" theirs/table.c
    run ours "$CC" ours/table.c
    holds theirs/printed gone
    holds ours/printed found
}

write_faulty_input() {
    mkdir src build
    printf '%s\n' '%{' '#include <string.h>' 'int a = in_prologue;' '%}' %struct-type \
        'struct kw { const char *name; int b[in_struct]; };' %% 'if, {1}' '# comment' 'else, {in_entry}' %% \
        'int c = in_trailer;' >src/k.gperf
    cd build
}

# Where the compiler puts each fault.
faults_in() {
    exits 1 $CC -c "$1"
    sed -n 's/^\([^:]*:[0-9]*\):.*error.*\(in_[a-z]*\)[^_a-z].*/\1 \2/p' err | sort -u
}

files_named_in() {
    sed -n 's/^#line [0-9]* "\(.*\)"$/\1/p' "$1" | sort -u >named
}

relative_path_is_kept() {
    write_faulty_input
    gperf ../src/k.gperf >theirs.c
    faults_in theirs.c >expected
    [ "$(wc -l <expected)" -eq 4 ]
    "$FKSGEN-gperf" ../src/k.gperf >ours.c
    faults_in ours.c | diff expected -
    files_named_in ours.c
    holds named ../src/k.gperf
    must "$FKSGEN-gperf" ../src/k.gperf --output-file=/dev/stdout | cmp - ours.c
}

output_file_is_named() {
    write_faulty_input
    mkdir made
    "$FKSGEN-gperf" ../src/k.gperf --output-file=made/k.c
    files_named_in made/k.c
    holds named ../src/k.gperf made/k.c
    awk '$1 == "#line" && $3 == "\"made/k.c\"" && $2 != NR + 1 { exit 1 }' made/k.c
    mv made/k.c relative.c
    "$FKSGEN-gperf" "${PWD%/*}/src/k.gperf" --output-file="$PWD/made/k.c"
    cmp relative.c made/k.c
}

stream_is_not_named() {
    write_faulty_input
    gperf <../src/k.gperf >theirs.c
    "$FKSGEN-gperf" --output-file=ours.c <../src/k.gperf
    "$FKSGEN-gperf" /dev/stdin <../src/k.gperf >device.c
    for file in theirs.c ours.c device.c; do
        lacks $file '#line'
    done
}

# A lexer may stop copying at MAX_WORD_LENGTH, and still pass the word's true length.
long_text_is_not_read() {
    printf '%s\n' $1 >k.gperf
    shift
    generate "$@"
    cat >main.c <<'END'
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "table.c"
int main(void)
{
    char *freed = malloc(MAX_WORD_LENGTH), *volatile text = freed;
    int found = 0;
    free(freed);
    for (size_t len = MAX_WORD_LENGTH + 1; len < 300; len++)
        found |= in_word_set(text, len) != NULL;
    return printf("%d\n", found) < 0;
}
END
    both_print "$CC -w $SANITIZE" 0
}

# only_ours_prints LINE OPTION...: for what gperf does not take.
only_ours_prints() {
    line=$1
    shift
    mkdir ours
    "$FKSGEN-gperf" "$@" k.gperf >ours/table.c
    run ours "$CC $SANITIZE" main.c
    holds ours/printed "$line"
    ran ours/table.c
}

empty_key_is_not_long_text() {
    printf '%s\n' '""' if >k.gperf
    asks '' if iffy
    only_ours_prints 110 -l
}

text_in_pages_is_found() {
    seq -f '%g_keyword' 900 >k.gperf
    asks 1_keyword 900_keyword 901_keyword
    only_ours_prints 110 --optimize=size
    contains ours/table.c fks_pages
}

check long_text_is_not_read 'if else continue_it'
check long_text_is_not_read 'if else a_keyword_of_more_than_thirty_two_bytes' --ignore-case
check long_text_is_not_read 'pthread_join pthread_create'
check empty_key_is_not_long_text
check text_in_pages_is_found
check pool_has_gperfs_form "$CC -Wall -Werror"
check pool_has_gperfs_form "$CXX -xc++ -ansi -Wall -Werror" -C --ignore-case
check duplicates_share_a_member
check own_comparison_is_called strcmp '' 'strcasecmp(a, b)' int -tP
check own_comparison_is_called strncmp ', size_t n' 'strncasecmp(a, b, n)' 'const char *' -tc
check own_comparison_is_called memcmp ', size_t n' 'strncasecmp(a, b, n)' int -clG
for each in "$CC" "$CXX -xc++ -ansi"; do
    check comparison_in_a_header_is_called "$each" strcmp '' 'strcasecmp(a, b)'
    check comparison_in_a_header_is_called "$each" strncmp ', size_t n' 'strncasecmp(a, b, n)' -cP
    check comparison_in_a_header_is_called "$each" memcmp ', size_t n' 'strncasecmp(a, b, n)' -l
    check comparison_may_be_a_macro "$each"
    check downcase_in_a_header_is_used "$each"
done
check downcase_is_defined "$CC -std=c99 -O2 $STRICT_C -Wwrite-strings" '' ''
check downcase_is_defined "$CXX -xc++ -std=c++11 $STRICT_CXX" 'namespace inner {' '} using inner::print;'
check downcase_needs_ignore_case
check own_downcase_is_used
check disabled_comparison_is_not_called
check overwritten_name_is_still_found
check relative_path_is_kept
check output_file_is_named
check stream_is_not_named
finish
