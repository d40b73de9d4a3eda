#!/bin/sh
# With `namespace`, the output is at home in a C++ program.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

input() {
    printf '%s\n' 'name: kw' 'namespace: lang::lexer' "$@" >kw.yaml
}

# runs STANDARDS SOURCE...: with each compiler.
runs() {
    standards=$1
    shift
    for compiler in $compilers; do
        for standard in $standards; do
            $compiler -std=c++$standard $STRICT_CXX "$@" -o main
            ./main
        done
    done
    ran kw.*
}

write_tokens() {
    echo "namespace yy { struct parser { struct token { $1 }; }; }" >parser.h
}

# qualified_tokens ENUM SCOPE OPTION...
qualified_tokens() {
    write_tokens "$1 { NAME = 257, IF, ELSE };"
    scope=yy::parser::token$2
    shift 2
    input 'headers: [parser.h]' "first_position: $scope::IF" "not_found: $scope::NAME" "token: $scope::{ID}" \
        'keywords: [if, else]'
    "$FKSGEN" kw.yaml -o kw.cc "$@"
    cat >main.cc <<'END'
#include "kw.cc"
using namespace lang::lexer;
static_assert(KW_COUNT == 2 && KW_FIRST_POSITION == 258 && KW_NOT_FOUND == 257, "");
static_assert(noexcept(kw_lookup("", 0)), "");
int main() { return kw_lookup("else", 4) != 259 || kw_lookup("x", 1) != 257 || *kw_key(258) != 'i'; }
END
    runs '11 20' main.cc
    $CXX -std=c++11 $STRICT_CXX -c kw.cc
    sed 's/ELSE/NEW, ELSE/' parser.h >changed
    mv changed parser.h
    exits 1 $CXX -c kw.cc
    contains err "ELSE is not at its keyword's position"
}

# Two tables of one name, standard headers after them, and none of our macros left.
tables_keep_to_themselves() {
    echo '{namespace: a_b, keywords: [if, else, continued_for_long]}' | "$FKSGEN" - --name kw -o kw.cc --header kw.h "$@"
    echo "{namespace: 'a::b', keywords: [do, if]}" | "$FKSGEN" - --name kw -o kw.cpp --header kw.hpp "$@"
    printf '#include "%s"\n' kw.cc kw.cpp >both.h
    printf '%s\n' '#include "both.h"' '#include <cstdint>' '#include <cstring>' 'std::int8_t small;' \
        'int main() { return a_b::kw_lookup("if", 2) != 0 || a::b::kw_lookup("if", 2) != 1; }' >main.cc
    runs 11 main.cc
    $CXX -xc++ -dM -E both.h | awk '$2 ~ /[Kk][Ww]_|FKS/ { sub(/_[0-9]+$/, "_N", $2); print $2 }' | sort >macros
    holds macros FKS_PADDING KW_FKSGEN_H_IN_A_B KW_FKSGEN_H_IN_A_B_N
}

write_class() {
    cat >box.h <<'END'
#include <string>
struct Box {
    Box(int n = -1) : number(n), text(20, 'x') {}
    bool operator==(const Box &other) const { return number == other.number; }
    int number;
    std::string text;
};
END
    input 'headers: [box.h]' 'value_type: Box' 'fields: [{name: box, type: Box}]' \
        'functions: [value, value_at, find, find_at, position_of]' \
        'keywords: [{key: if, value: Box(7), box: Box(8)}, {key: do, value: Box(9), box: Box(9), when: 0}]'
    cat >uses.h <<'END'
using namespace lang::lexer;
static_assert(!noexcept(kw_value("", 0)) && !noexcept(kw_find("", 0)), "");
static const bool early = kw_value("if", 2).number == 7 && kw_value("do", 2).number == -1 &&
    kw_value_at(0).text.size() == 20 && kw_find("if", 2)->box.number == 8 && !kw_find_at(1) &&
    kw_position_of(Box(7)) == 0;
int main() { return !early; }
END
}

# The caller's initializer runs before any that the table's file could have.
classes_are_ready_early() {
    write_class
    "$FKSGEN" kw.yaml -o kw.cc --header kw.h "$@"
    printf '#include "%s"\n' kw.h uses.h >main.cc
    runs 11 main.cc kw.cc
    $CXX -c kw.cc
    nm kw.o >symbols
    lacks symbols 'GLOBAL__sub_I| [BDR] '
}

# Such a type cannot be constexpr, and the file must still compile.
classes_need_not_be_constant() {
    write_class
    "$FKSGEN" kw.yaml --static --optimize clarity -o kw.cc --header kw.h
    printf '#include "%s"\n' kw.cc uses.h >main.cc
    runs '11 20' main.cc
}

# lookups_are_constant PREFIX OPTION...: PREFIX goes before each string literal.
lookups_are_constant() {
    echo 'enum class Kind { Name, If, Else };' >kind.h
    input 'headers: [kind.h]' 'value_type: Kind' 'fields: [{name: n, type: int, default: 4}]' \
        'functions: [lookup, key, value, value_at, find, find_at, position_of, lookup_str, scan, scan_str, word_length]' \
        "keywords: [{key: if, value: 'Kind::If', aliases: [iff]}, {key: else, value: 'Kind::Else', n: 5}]"
    prefix=$1
    shift
    "$FKSGEN" kw.yaml --static --optimize clarity -o kw.cc "$@"
    sed "s/@/$prefix/g" >main.cc <<'END'
#include "kw.cc"
using namespace lang::lexer;
#if __cplusplus >= 201703L
constexpr bool scans()
{
    size_t n = 0, m = 0;
    return kw_scan(@"else x", &n) == 1 && n == 4 && kw_scan_str(@"if(", &m) == 0 && m == 2;
}
static_assert(kw_lookup(@"else") == 1 && kw_lookup(@"iff", 3) == 0 && kw_lookup(@"el") == -1 && scans());
static_assert(kw_value(@"if") == Kind::If && kw_value_at(9) == Kind::Name && kw_position_of(Kind::Else) == 1);
static_assert(kw_find(@"else")->n == 5 && kw_find_at(0)->n == 4 && !kw_find(@"x"));
static_assert(kw_key(1)[0] == 'e' && kw_key_length(1) == 4 && kw_lookup_str(@"if") == 0 && kw_word_length(@"a b") == 1);
#endif
int main() { return kw_value(@"else", 4) != Kind::Else || kw_find(@"if", 2)->n != 4; }
END
    runs '11 17' main.cc
}

views_are_taken() {
    input 'value_type: int' 'fields: [{name: n, type: int, default: 4}]' \
        'functions: [lookup, lookup_padded, value, find, scan, prefix, word_length]' 'keywords: {if: 5, else: 6}'
    "$FKSGEN" kw.yaml -o kw.cc --header kw.h
    cat >main.cc <<'END'
#include "kw.h"
#include <string>
using namespace lang::lexer;
int main()
{
    const std::string text = "else if, and enough text to be padding";
    const std::string_view word = std::string_view(text).substr(0, 4);
    size_t n = 0, m = 0;
    return kw_lookup(word) != 1 || kw_lookup_padded(word) != 1 || kw_lookup(text) != -1 || kw_value(word) != 6 ||
        kw_find(word)->n != 4 || kw_scan(text, &n) != 1 || kw_prefix(text, &m) != 1 || n + m + kw_word_length(text) != 12;
}
END
    runs 17 main.cc kw.cc
}

# wide_text_is_taken SETTING STANDARD ARGUMENTS OPTION...
wide_text_is_taken() {
    printf '%s\n' 'name: kw' 'key_type: utf16' "$1" 'value_type: int' 'fields: [{name: n, type: int, default: 4}]' \
        'functions: [lookup, value, find, scan, scan_str, lookup_str, word_length]' 'keywords: {if: 5, else: 6}' >kw.yaml
    standard=$2 arguments=$3
    shift 3
    "$FKSGEN" kw.yaml --standalone -o kw.cc --header kw.h "$@"
    cat >main.cc <<END
#include "kw.h"
namespace lang {}
using namespace lang;
int main()
{
    size_t n = 0, m = 0;
    return kw_lookup($arguments) != 1 || kw_value($arguments) != 6 || kw_find($arguments)->n != 4 ||
        kw_scan($arguments, &n) != 1 || kw_scan_str(u"if(", &m) != 0 || kw_lookup_str(u"if") != 0 ||
        n + m + kw_word_length($arguments) != 10;
}
END
    runs "$standard" main.cc kw.cc
}

# strings_need_no_relocation COUNT LENGTH OPTION...: the values take several pages, or one is too long for any.
strings_need_no_relocation() {
    {
        printf '%s\n' 'value_type: string' 'default: unknown' 'functions: [value_at]' 'keywords:'
        printf '  - {key: none, value: !!null ~}\n  - bare\n  - {key: gone, value: x, when: 0}\n'
        seq "$1" | awk -v width="$2" '{ printf "  - {key: k%d, value: \"%0" width "d\"}\n", $1, $1 }'
    } >kw.yaml
    count=$1 width=$2
    shift 2
    "$FKSGEN" kw.yaml --standalone -o kw.c --header kw.h "$@"
    cat >main.c <<END
#include "kw.h"
#include <stdlib.h>
#include <string.h>
int main(void)
{
    for (int i = 1; i <= $count; i++) {
        if (strlen(kw_value_at(i + 2)) != $width || atoi(kw_value_at(i + 2)) != i)
            return 1;
    }
    return kw_value_at(0) || strcmp(kw_value_at(1), "unknown") || strcmp(kw_value_at(2), "unknown") ||
        strcmp(kw_value_at(-1), "unknown") || strcmp(kw_value_at(KW_COUNT), "unknown");
}
END
    $CC -std=c99 $STRICT_C $SANITIZE main.c kw.c -o main
    ./main
    ran kw.c kw.h
    $CC -O2 -fPIC -c kw.c
    objdump -h kw.o >sections
    lacks sections '\.data\.rel'
    "$FKSGEN" kw.yaml --standalone --functions value -o pointers.c "$@"
    $CC -O2 -fPIC -c pointers.c
    objdump -h pointers.o | grep '\.data\.rel'
}

compilers=$CXX
! has clang++ || compilers="$compilers clang++"
check qualified_tokens enum '' --static
check qualified_tokens 'enum class kind' ::kind --optimize clarity
check tables_keep_to_themselves --static --functions lookup,scan_padded
check tables_keep_to_themselves --optimize size --functions lookup,lookup_padded
check classes_are_ready_early
check classes_are_ready_early --optimize clarity
check classes_need_not_be_constant
check lookups_are_constant ''
check lookups_are_constant u --key-type utf16 --ignore-case --level-one random
check views_are_taken
check wide_text_is_taken '' 11 'u"else", 4'
check wide_text_is_taken 'namespace: lang' 17 'u"else"' --optimize clarity
check strings_need_no_relocation 200 40
check strings_need_no_relocation 200 40 --optimize clarity
check strings_need_no_relocation 2 4100
finish
