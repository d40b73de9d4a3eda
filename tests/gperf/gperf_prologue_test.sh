#!/bin/sh
# Our code and the user's leave each other alone, in C and in C++98.
# shellcheck disable=SC2086,SC2119 # flags are lists of words, and generate may have none
. tests/gperf/oracle.sh

C="$CC -std=c99 -Wall -Werror"
CXX98="$CXX -xc++ -ansi -pedantic -Wall -Werror"

# input PROLOGUE_LINE...: a table whose one entry holds the value of VALUE, and a main.c to print it.
input() {
    printf '%s\n' '%{' "$@" '%}' %struct-type 'struct kw { const char *name; long value; };' %% 'if, VALUE' \
        %% "${trailer:-}" >k.gperf
    printf '%s\n' '#include "table.c"' '#include <stdio.h>' "${after:-}" \
        'int main(void) { return printf("%ld\n", in_word_set("if", 2)->value) < 0; }' >main.c
}

words_of() {
    cat "$@" | tr -c 'A-Za-z0-9_' '\n' | grep '^[A-Za-z]' | sort -u
}

# Tables of every shape, each with names of its own: few and many keys, short and long, in either case.
write_tables() {
    number=0
    example_words c11 >few
    example_words sql >many
    { cat few && printf 'a_keyword_of_%s_more_than_thirty_two_bytes\n' far much; } >long
    echo if >one
    for keys in few many long one; do
        { printf '%s\n' '%{' '/* A prologue. */' '%}' %% && cat $keys; } >with-prologue
        mv with-prologue $keys
    done
    for shape in 'few -P' 'many --ignore-case -Gl' 'long -C' 'long --ignore-case -D' 'one -E'; do
        set -- $shape
        keys=$1 number=$((number + 1))
        shift
        [ "${2:-}" != -D ] || echo if >>"$keys"
        set -- "$@" -N find$number -H hash$number -W words$number --constants-prefix=T$number "$keys"
        gperf "$@" -k'*' >>theirs/table.c 2>warnings
        "$FKSGEN-gperf" "$@" >>ours/table.c
    done
}

# Every word of our templates is made a macro, but for the words of C and those that gperf uses too.
macros_do_not_reach_us() {
    mkdir theirs ours
    write_tables
    echo 'NULL and break case char class const continue default define defined do double else enum for if inline int
        long namespace not nullptr offsetof operator or private public register return short signed size_t sizeof
        memcpy reinterpret_cast static static_cast struct switch typedef union unsigned void while xor
        GPERF_CASE_MEMCMP GPERF_CASE_STRCMP GPERF_CASE_STRNCMP GPERF_DOWNCASE
        asso_values c1 c2 gperf_case_memcmp gperf_case_strcmp gperf_downcase hval index key len lengthtable
        lookup n o offset s s1 s2 str stringpool stringpool_contents stringpool_t strcmp memcmp' | words_of >spared
    words_of "$ROOT"/templates/*/* ours/table.c | comm -23 - spared |
        grep -viE 'fks_|^u?int.*_t$|^ptrdiff_t$|^(find|hash|words|T)[1-5]|^stringpool_str' |
        sed 's/.*/#define & @/' >macros.h
    for word in length x i size first; do
        contains macros.h "#define $word @"
    done
    cat >main.c <<'END'
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
static int count_of_finds(char *str);
int main(void) { char a[] = "if", b[] = "IF"; return printf("%d %d\n", count_of_finds(a), count_of_finds(b)) < 0; }
#include "macros.h"
#include "table.c"
static int count_of_finds(char *str) { return !!find1(str, 2) + !!find2(str, 2) + !!find3(str, 2) + !!find4(str, 2) + !!find5(str, 2); }
END
    both_print "$1" '5 2'
}

is_strict_cxx98() {
    mkdir theirs ours
    write_tables
    echo if | "$FKSGEN-gperf" -L C++ -E >>ours/table.c
    $CXX98 -fsyntax-only -include string.h theirs/table.c
    $CXX98 -fsyntax-only -Wextra -Wconversion -Wshadow -Wundef -Wold-style-cast ours/table.c
}

# Only GNU's strerror_r returns a pointer.
feature_macro_comes_first() {
    trailer=$1
    shift
    input "$@" '#define VALUE sizeof strerror_r(0, 0, 0) == sizeof(char *)'
    generate
    both_print "$C -Wno-nonnull" 1
}

# The headers come after the namespace, so they work only if it has not swallowed them.
namespace_swallows_nothing() {
    printf '%s\n' '%{' '#include <string.h>' '#define BEGIN namespace inner {' "$1" 'typedef size_t length;' '%}' \
        %struct-type 'struct kw { const char *name; const char *note; };' %% 'if, NULL' %% "$2" >k.gperf
    generate
    printf '%s\n' '#include <string.h>' "$3" '#include "table.c"' "$4" '#include <cstddef>' '#include <cstdint>' \
        '#include <climits>' '#include <cstdio>' 'using namespace inner;' \
        'std::ptrdiff_t a; std::max_align_t b; std::uint_fast8_t c; uint32_t d; size_t e;' \
        'int main() { return std::printf("%s %d\n", in_word_set("if", 2)->name, CHAR_BIT) < 0; }' >main.c
    both_print "$CXX -xc++ -std=c++11 -Wall -Wshadow -Werror" 'if 8'
}

# own_name_stays COMPILER DEFINITION VALUE
own_name_stays() {
    input '#include <string.h>' "$2" "#define VALUE $3"
    generate
    both_print "$1" 7
}

# name_in_a_header_stays COMPILER DEFINITION NAME: in an entry, in the trailer, and in a file that
# includes the table, where fksgen sees no use of it.
name_in_a_header_stays() {
    echo "$2" >own.h
    for place in entry trailer includer; do
        trailer='' after="enum { SEEN = $3 };" value=0
        [ $place != entry ] || after='enum { SEEN = 0 };' value=$3
        [ $place != trailer ] || trailer=$after after=''
        input '#include <string.h>' '#include "own.h"' "#define VALUE $value"
        sed 's/->value/& + SEEN/' main.c >changed
        mv changed main.c
        generate
        both_print "$1" 100
    done
}

# One name is the user's and another comes from our <limits.h>, which defines both.
names_are_told_apart() {
    echo '#define MAX_INPUT 4096' >own.h
    trailer='char path[PATH_MAX], line[MAX_INPUT];' after='typedef char kept[sizeof line == MAX_INPUT ? 1 : -1];'
    input '#include <string.h>' '#include "own.h"' '#define VALUE MAX_INPUT + (INT_MAX > 0)'
    generate
    run ours "$1" main.c
    holds ours/printed 4097
    ran ours/table.c
}

# No pragma can save an enumerator from a macro, so the compiler must stop at that name.
lost_name_stops_the_build() {
    echo 'enum { MAX_INPUT = 4096 };' >own.h
    input '#include <string.h>' '#include "own.h"' '#define VALUE MAX_INPUT'
    generate
    exits 1 $CC -I. -Iours -c main.c
    grep 'error.*MAX_INPUT' err
    both_print "$CC -DFKS_NO_INCLUDES" 4096
}

# Where the compiler's macros stand in for <limits.h>, each has the header's value, sign and width.
limits_are_the_headers() {
    printf '%s\n' '%{' 'struct own;' '%}' %% if | "$FKSGEN-gperf" >table.c
    {
        printf '%s\n' '#include "table.c"' '#include <stdio.h>' 'int main(void) {'
        for name in CHAR_BIT $(printf '%s_MIN %s_MAX U%s_MAX\n' CHAR CHAR CHAR SHRT SHRT SHRT INT INT INT \
            LONG LONG LONG LLONG LLONG LLONG) SCHAR_MIN SCHAR_MAX; do
            printf '#if %s > 0\nputchar(43);\n#endif\n' "$name"
            printf 'printf("%%llx %%d %%d\\n", 0ULL + %s, %s * 0 - 1 < 0, (int)sizeof %s);\n' "$name" "$name" "$name"
        done
        printf '%s\n' '}' '#include <limits.h>'
    } >main.c
    $C "$@" -include limits.h main.c -o real
    $C "$@" main.c -o supplied
    ./real >expected
    must ./supplied | diff expected -
}

# headers_are_supplied COMPILER TRAILER AFTER PROLOGUE_LINE...: gperf needs them included first.
headers_are_supplied() {
    compiler=$1 trailer=$2 after=$3
    shift 3
    input "$@"
    generate
    run theirs "$compiler -include string.h -include limits.h -include stddef.h -include stdint.h" main.c
    run ours "$compiler" main.c
    holds theirs/printed 255
    holds ours/printed 255
    ran ours/table.c
}

headers_can_be_refused() {
    echo 'typedef char uint32_t;' >types.h
    input '#include <string.h>' '#include "types.h"' '#define VALUE sizeof(uint32_t)'
    generate
    both_print "$C -DFKS_NO_INCLUDES" 1
}

# Ours, gperf's, one of our own form, one of the first release's, and the runtime, in both orders.
tables_meet() {
    example_words c11 | "$FKSGEN-gperf" -E --ignore-case >a.h
    example_words sql | "$FKSGEN-gperf" -E --ignore-case >b.h
    echo if | gperf -E --ignore-case | sed 's/register //g' >c.h
    echo '[if]' | "$FKSGEN" - --standalone --static >own.h
    "$FKSGEN" --print-runtime >fks.h
    cp "$ROOT/tests/fixtures/format-1/strings/flat.c" old.h
    {
        printf 'namespace %s {\n#include "%s.h"\n}\n' a a b b c c | paste - - -
        printf '#include "%s.h"\n' own old fks
    } >forwards
    tac forwards >backwards
    for order in forwards backwards; do
        {
            echo '#include <string.h>'
            tr '\t' '\n' <$order
            echo 'int main() { return !a::in_word_set("IF", 2) || a::in_word_set("select", 6) ||
                !b::in_word_set("select", 6) || !c::in_word_set("IF", 2) || keywords_lookup("if", 2); }'
        } >main.cc
        $CXX -std=c++11 -Wall -Werror main.cc -o main
        ./main
    done
}

check macros_do_not_reach_us "$CC -w"
check macros_do_not_reach_us "$CXX -xc++ -ansi -w"
check is_strict_cxx98

check feature_macro_comes_first '#endif' '#ifndef GUARD' '#define GUARD' '#define _GNU_SOURCE' '#include <string.h>' \
    '#include <stdint.h>' '#ifdef __cplusplus' 'extern "C" {' '#endif' 'extern uint32_t flags;'
check feature_macro_comes_first '' '#define MOST UINT32_MAX' '#ifdef __cplusplus' 'extern "C" {' '#endif' \
    '#define _GNU_SOURCE' '#include <string.h>'
check feature_macro_comes_first '' '#ifdef __cplusplus' 'namespace lexer {' '#endif' '#define _GNU_SOURCE' \
    '#include <string.h>' '#define MOST INT_MAX'

check namespace_swallows_nothing 'namespace inner {' '}' '' ''
check namespace_swallows_nothing BEGIN '}' '' ''
check namespace_swallows_nothing '' '' 'namespace inner {' '}'

check own_name_stays "$C" 'enum { FIRST = 6, LINE_MAX };' LINE_MAX
check own_name_stays "$C" '#define SIZE_MAX 7' SIZE_MAX
check own_name_stays "$CXX98" 'typedef char uint32_t[7];' 'sizeof(uint32_t)'

check name_in_a_header_stays "$CC -Wall -Werror" '#define MAX_INPUT 100' MAX_INPUT
check name_in_a_header_stays "$CXX98" '#define PATH_MAX 100' PATH_MAX
check name_in_a_header_stays "$C" '#define CHAR_MAX 100' CHAR_MAX
check name_in_a_header_stays "$C" '#define INT_MAX 100' INT_MAX
check name_in_a_header_stays "$C" '#define SIZE_MAX 100' SIZE_MAX
check names_are_told_apart "$CC -Wall -Werror"
check names_are_told_apart "$CXX98"
check lost_name_stops_the_build
check limits_are_the_headers -fsigned-char
check limits_are_the_headers -funsigned-char

check headers_are_supplied "$CC -Wall -Werror" '' '' '#define VALUE _POSIX_PATH_MAX - 1'
check headers_are_supplied "$C" '' 'uint_fast8_t a = UINT8_MAX + INT_MAX / INT_MIN; ptrdiff_t b;' '#define VALUE 255'
check headers_are_supplied "$CXX98" '' 'uint32_t a = INT_MAX; ptrdiff_t b;' '#define VALUE 255'
check headers_are_supplied "$CXX98" 'size_t a = offsetof(kw, value); int_least8_t b; void *c = NULL;' '' \
    '#define VALUE UINT8_MAX'
check headers_are_supplied "$CXX98" '}' 'using namespace a; uintmax_t b;' 'namespace a' '{' 'uint8_t c = UINT8_C(1);' \
    '#define VALUE UCHAR_MAX'
check headers_are_supplied "$C" '' '' '#ifdef __cplusplus' 'extern "C" {' '#endif' 'extern uint8_t a;' \
    '#define VALUE UINT8_MAX'
check headers_can_be_refused
check tables_meet
finish
