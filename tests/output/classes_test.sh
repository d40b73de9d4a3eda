#!/bin/sh
# Values and fields of a C++ class: when they are made, how long they last, and what they must offer.
# shellcheck disable=SC2086,SC2016 # flags are lists of words, and a message has backquotes
. tests/lib.sh

# input TYPE VALUE SETTING...: both the value and a field have that type.
input() {
    type=$1 value=$2
    shift 2
    printf '%s\n' 'name: kw' 'headers: [type.h]' "value_type: '$type'" "fields: [{name: field, type: '$type'}]" \
        "keywords: [{key: if, value: '$value', field: '$value'}]" "$@" >kw.yaml
}

# runs STANDARD SOURCE...
runs() {
    standard=$1
    shift
    $CXX -std=c++$standard $STRICT_CXX $SANITIZE -I"$ROOT/runtime" "$@" -o main
    ./main
    ran kw.*
}

# Its copy cannot throw, so only the first call's work can.
a_constructor_may_throw() {
    echo 'struct Checked { int n; Checked() = default; Checked(int m) : n(m) { if (m < 0) throw m; }
        bool operator==(const Checked &o) const noexcept { return n == o.n; } };' >type.h
    input Checked -1 'namespace: a' 'functions: [lookup, value, value_at, find, find_at, position_of]'
    "$FKSGEN" kw.yaml -o kw.cc "$@"
    cat >main.cc <<'END'
#include "kw.cc"
#define THROWS(call) try { a::call; return 1; } catch (int) {}
int main()
{
    THROWS(kw_value("if", 2)) THROWS(kw_value_at(0)) THROWS(kw_position_of(Checked()))
    THROWS(kw_find("if", 2)) THROWS(kw_find_at(0))
    return a::kw_lookup("if", 2);
}
END
    runs 17 main.cc
}

a_function_may_throw() {
    echo 'inline int checked(int n) { if (n < 0) throw n; return n; }' >type.h
    input int 'checked(-1)' 'namespace: a' 'optimize: clarity'
    "$FKSGEN" kw.yaml -o kw.cc
    cat >main.cc <<'END'
#include "kw.cc"
#define THROWS(call) try { a::call; return 1; } catch (int) {}
int main() { THROWS(kw_value("if", 2)) THROWS(kw_find("if", 2)) return a::kw_lookup("if", 2); }
END
    runs 11 main.cc
}

# With no namespace the values wait for a global constructor, but the keywords must not.
keywords_are_ready_early() {
    echo '#include <string>' >type.h
    input std::string '"text"' 'optimize: clarity' 'functions: [lookup, value_at]'
    "$FKSGEN" kw.yaml -o kw.cc
    printf '%s\n' 'static int early();' 'static const int answer = early();' '#include "kw.cc"' \
        'static int early() { return kw_lookup("if", 2); }' 'int main() { return answer; }' >main.cc
    runs 11 main.cc
}

# plain_types_stay_noexcept STANDARD DEFINITION VALUE
plain_types_stay_noexcept() {
    echo "$2" >type.h
    input Type "$3" 'namespace: a'
    "$FKSGEN" kw.yaml -o kw.cc --header kw.h
    printf '%s\n' '#include "kw.h"' 'static_assert(noexcept(a::kw_value("", 0)) && noexcept(a::kw_find("", 0)), "");' \
        'int main() { return !a::kw_find("if", 2); }' >main.cc
    runs "$1" main.cc kw.cc
}

# The global is made before the values, so it is destroyed after they would be.
values_outlast_every_destructor() {
    echo '#include <string>' >type.h
    input std::string '"text that is too long to lie inside the string"' 'namespace: a'
    "$FKSGEN" kw.yaml -o kw.cc "$@"
    cat >main.cc <<'END'
#include "kw.cc"
#include <cstdlib>
static struct Late {
    ~Late() { if (a::kw_value("if", 2)[0] != 't' || a::kw_find("if", 2)->field[0] != 't') std::abort(); }
} late;
int main() { return a::kw_value("if", 2) != a::kw_find("if", 2)->field; }
END
    runs 11 main.cc
}

static_tables_share_no_type() {
    echo '#include <string>' >type.h
    number=0
    for fields in '{name: a, type: std::string, default: "{}"}' \
        '{name: b, type: long, default: 8}, {name: a, type: std::string, default: "{}"}'; do
        number=$((number + 1))
        echo "{name: kw, namespace: a, headers: [type.h], fields: [$fields], keywords: [if, if$number]}" |
            "$FKSGEN" - --static -o kw.$number.cc "$@"
        printf '#include "kw.%s.cc"\nbool is_empty%s() { return a::kw_entry(*a::kw_find("if", 2)).a.empty(); }\n' \
            $number $number >part$number.cc
    done
    echo 'bool is_empty1(), is_empty2(); int main() { return !is_empty1() || !is_empty2(); }' >main.cc
    runs 17 main.cc part1.cc part2.cc
}

# compiles DEFINITION VALUE SETTING...: the class has a member n, which is 7 in the value and else 0.
compiles() {
    echo "$1" >type.h
    value=$2
    shift 2
    input Type "$value" "$@"
    for goal in speed clarity; do
        "$FKSGEN" kw.yaml --static --optimize $goal -o kw.cc
        printf '%s\n' '#include "kw.cc"' 'namespace a { namespace std {} }' 'using namespace a; using namespace a::std;' \
            'int main() { return kw_value("if", 2).n != 7 || kw_value("do", 2).n != 0; }' >main.cc
        runs 17 main.cc
    done
}

# names_the_cure COMPILER DEFINITION VALUE CURE SETTING...
names_the_cure() {
    compiler=$1 value=$3 cure=$4
    echo "$2" >type.h
    shift 4
    input Type "$value" "$@"
    "$FKSGEN" kw.yaml --standalone -o kw.c
    exits 1 $compiler -c kw.c
    contains err "$cure"
}

null_is_not_ambiguous() {
    printf '%s\n' 'name: kw' 'key_type: utf16' 'value_type: int' 'keywords: {if: 1}' "$@" >kw.yaml
    "$FKSGEN" kw.yaml --static -o kw.cc
    printf '%s\n' '#include "kw.cc"' 'namespace a {}' 'using namespace a;' \
        'int main() { return kw_lookup(nullptr, 0) != -1 || kw_value(nullptr, 0) != 0; }' >main.cc
    runs 17 main.cc
}

takes_a_pointer_to_a_member() {
    echo 'struct P { int seven() { return 7; } };' >type.h
    input 'int (P::*)()' '&P::seven' 'functions: [value, find, position_of]' "$@"
    "$FKSGEN" kw.yaml --static -o kw.cc
    printf '%s\n' '#include "kw.cc"' 'namespace a {}' 'using namespace a;' \
        'int main() { return (P().*kw_value("if", 2))() != 7 || kw_value("do", 2) || kw_position_of(&P::seven); }' >main.cc
    runs 17 main.cc
}

explicit='struct Type { int n; explicit Type(int m = 0) : n(m) {} };'
addressed='struct Type { int n; void operator&() const = delete; };'
undefaulted='struct Type { int n; Type(int m) : n(m) {} };'

check a_function_may_throw
check keywords_are_ready_early
check a_constructor_may_throw
check a_constructor_may_throw --static --optimize clarity
check plain_types_stay_noexcept 11 'enum class Type { If };' Type::If
check plain_types_stay_noexcept 17 'struct Type { int n; const char *name; };' '{1, "if"}'
check values_outlast_every_destructor
check values_outlast_every_destructor --static --optimize clarity
check static_tables_share_no_type
check static_tables_share_no_type --optimize clarity
for namespace in '' 'namespace: a'; do
    check compiles "$explicit" 'Type(7)' "$namespace"
    check takes_a_pointer_to_a_member "$namespace"
    check takes_a_pointer_to_a_member "$namespace" 'optimize: clarity' 'arrays: false'
    check compiles "$addressed" '{7}' "$namespace"
    check names_the_cure "$CXX -xc++" "$undefaulted" 7 'set `default`' "$namespace"
done
check compiles 'struct Type { int n; };' '{7}' 'namespace: a::std'
check compiles 'struct Type { int n; };' '{7}' 'namespace: a::std' 'constexpr: true'
check names_the_cure "$CC" 'typedef struct { int n; } Type;' '{7}' 'drop position_of' 'functions: [position_of]'
check null_is_not_ambiguous
check null_is_not_ambiguous 'namespace: a'
check null_is_not_ambiguous 'namespace: a' 'optimize: clarity'
check null_is_not_ambiguous 'namespace: a' 'constexpr: true'
finish
