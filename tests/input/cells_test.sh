#!/bin/sh
# C that stays in its own cell of a table draws no warning, and a comment never hides the next cell.
# tests/diagnostics holds the warnings for C that does not stay.
# shellcheck disable=SC2086 # flags are lists of words
. tests/lib.sh

write_header() {
    cat >own.h <<'END'
#define F(a, b) ((a) * 10 + (b))
#define LENGTH(text) (sizeof #text - 1)
#define ORIGIN {0, 0}
#define BOTH 5, 6
enum { A = 1, B = 2 };
struct pair { int a, b; };
struct box { int only; };
typedef struct pair pair_t;
#ifdef __cplusplus
template <int M, int N> struct T { static const int v = M * 10 + N; };
template <class M, class N> struct Two { M a; N b; };
struct Token { int n; Token(int a = 0, int b = 0) : n(a + b) {} };
#endif
END
}

# runs COMPILER CONDITION: the condition holds for kw.c.
runs() {
    printf '%s\n' '#include "kw.c"' '#include <string.h>' '#define V(key) kw_value(#key, 1)' \
        '#define E(key) kw_find(#key, 1)' "int main(void) { return !($2); }" >main.c
    $1 main.c -o main
    ./main
}

# generate OPTION LINE...
generate() {
    option=$1
    shift
    write_header
    printf '%s\n' 'includes: [own.h]' "$@" >kw.yaml
    exits 0 "$FKSGEN" $option --standalone kw.yaml -o kw.c
}

# quiet COMPILER CONDITION LINE...
quiet() {
    compiler=$1 condition=$2
    shift 2
    generate --fatal-warnings "$@"
    runs "$compiler" "$condition"
}

# mended TEXT: as a value, a field and a default, this 1 warns and leaves the -2 after it alone.
mended() {
    generate '' 'value_type: int' "default: $1" \
        "fields: [{name: x, type: int, default: $1}, {name: y, type: int, default: -2}]" \
        "keywords: [{key: a, value: $1, x: $1}, {key: b, value: -2}]"
    [ "$(grep -c ': warning: .*comment' err)" -eq 4 ]
    for compiler in "$c" "$c -std=gnu99 -Wno-trigraphs" "$cxx -Wno-trigraphs"; do
        runs "$compiler" 'V(a) == 1 && V(b) == -2 && V(c) == 1 &&
            E(a)->x == 1 && E(a)->y == -2 && E(b)->x == 1 && E(b)->y == -2'
    done
}

mended_in_gperf_mode() {
    printf '%s\n' 'struct kw { const char *name; int n; };' %% "a, $1" 'b, 2' >k.gperf
    "$FKSGEN-gperf" -t k.gperf >kw.c
    runs "$CC -Wall -Werror" 'in_word_set("a", 1)->n == 1 && in_word_set("b", 1)->n == 2'
}

# long_literal_stays_whole CODE: a long line is not broken in the literal that follows this code.
long_literal_stays_whole() {
    text='"expected one of \"alpha, beta, gamma, delta, epsilon, zeta, eta, theta, iota, kappa, lambda, mu\""'
    quiet "$c" "!strcmp(V(b), $text)" 'value_type: const char *' 'default: |-' "  $1$text" "keywords: {a: '\"x\"'}"
}

c="$CC -std=c99 $STRICT_C"
cxx="$CXX -x c++ -std=c++14 $STRICT"
elided="$c -Wno-missing-braces -Wno-missing-field-initializers"

check quiet "$c" 'V(a) == 12 && V(b) == 44 && V(c) == 1 && V(d) == 0 && V(e) == 39 && V(f) == 6 &&
    V(g) == 7 && V(h) == 8 && V(i) == 2 && V(j) == 10' \
    'value_type: int' 'keywords:' '  a: F(1, 2)' "  b: \"','\"" '  c: A < B' '  d: A > B' \
    "  e: \"'\\\\''\"" "  f: 'sizeof \"/*,;(\"'" "  g: \"7 /* it's (1, 2; */\"" \
    "  h: 8 // it's /* {1, 2;" '  i: LENGTH(;])' '  j: 10'
check quiet "$c" 'V(a) > 0.4 && V(a) < 0.6' 'value_type: double' 'keywords: {a: .5}'
check quiet "$c" '!strcmp(V(a), "http://x/\\") && !strcmp(V(b), "/*")' 'value_type: const char *' \
    'keywords:' "  a: '\"http://x/\\\\\"'" "  b: '\"/*\"'"
check quiet "$c" 'V(a).b == 2 && V(b).b == 3 && V(c).a == 0 && V(d).b == 5' 'value_type: struct pair' \
    "keywords: {a: '{1, 2}', b: '{.b = 3}', c: ORIGIN, d: '{4, 5,}'}"
check quiet "$cxx" 'V(a) == 12 && V(b) == 1000 && V(c) == 6 && V(d) == 1 && V(e) == 3 && V(f) == 122 &&
    V(g) == 3' \
    'value_type: int' 'keywords:' '  a: T<1, 2>::v' "  b: 1'000" "  c: sizeof R\"x(\",)\"')x\"" \
    '  d: A < T<1, 2>::v' "  e: '[](int a, int b) { return a + b; }(1, 2)'" \
    '  f: T<T<1, 2>::v, 2>::v' '  g: sizeof u8R"(/*)"'
check quiet "$cxx" 'V(a).b == 2' 'value_type: Two<int, int>' "keywords: {a: 'Two<int, int>{1, 2}'}"
check quiet "$cxx" 'V(a).n == 7 && V(b).n == 3' 'value_type: Token' "keywords: {a: 7, b: '{1, 2}'}"

for code in '' '/* why */ ' "!'\\'' ? 0 : "; do
    check long_literal_stays_whole "$code"
done

# Only a star of the declarator makes a pointer, and each of these types keeps one const.
for type in 'const int /* n */' 'int const /* [*] */'; do
    check quiet "$c" 'V(a) == 1 && V(b) == 2' "value_type: '$type'" 'keywords: {a: 1, b: 2}'
done
for type in 'const Two<char *, int>' 'const Two<int, int>'; do
    check quiet "$cxx" 'V(a).b == 2' "value_type: '$type'" "keywords: {a: '{{}, 2}'}"
done
check quiet "$c" 'V(a).b == 2 && V(b).b == 4' 'value_type: struct pair' "keywords: {a: '<% 1, 2 %>', b: '{3, 4}'}"

# A struct or an array needs no braces if it has all of its items, or if nothing follows it.
for type in 'struct pair' pair_t 'struct pair /* a, b */'; do
    check quiet "$elided" 'V(a).b == 2 && V(b).a == 3 && V(c).b == 6 && V(d).a == 7 && V(e).a == 9' \
        "value_type: $type" "keywords: {a: '1, 2', b: '3, 4', c: BOTH, d: '7, 8', e: 9}"
done
check quiet "$elided" 'V(a).only == 1 && V(b).only == 2' 'value_type: struct box' \
    "keywords: {a: 1, b: '{2}', c: 3}"
check quiet "$elided" 'E(a)->two[1] == 2 && E(b)->two[1] == 6 && !strcmp(E(a)->text, "x") &&
    !strcmp(E(b)->text, "y") && E(a)->last[0] == 3 && E(b)->last[1] == 5' \
    "fields: [{name: two, type: 'int[2]'}, {name: text, type: 'char[2]'}, {name: last, type: 'int[3]'}]" \
    'keywords:' "  a: {two: '1, 2', text: '\"x\"', last: 3}" "  b: {two: BOTH, text: '\"y\"', last: '4, 5,'}"

check quiet "$c" 'V(a) == 1 && V(b) == 2 && E(b)->x == 3' 'enum: true' 'value_type: int' \
    'fields: [{name: x, type: int, default: .x = 3}]' "keywords: {a: '[0] = 1', b: '[KW_B] = 2'}"
check quiet "$CC" 'V(a) == 1 && V(b) == 2' 'value_type: int' "default: '2;'" 'keywords: {a: 1}'
check quiet "$c" 'kw_lookup("b", 1) == 1' 'value_type: int' 'functions: [lookup]' "keywords: {a: '1, 5', b: 2}"
check quiet "$c" 'V(a) == 12 && V(b) == 3 && E(a)->x == 4' 'value_type: int' \
    'fields: [{name: x, type: int, default: "#ifndef X\n4\n#endif"}]' \
    'keywords: {a: "#ifdef X\nF(0, 0)\n#else\nF(1, 2)\n#endif", b: 3}'
check quiet "$c" 'kw_lookup("a", 1) == 0 && kw_lookup("b", 1) < 0' 'keywords:' \
    "  - {key: a, when: \"F(1, 2) > 3 && ',' /* it's (so; */\"}" "  - {key: b, when: '2 < 1 // no, never'}"

for text in "'1 // C:\\'" "'1 // C:\\ '" "'1 /* one'" "'1 /* one *'" "'1 // what??/'"; do
    check mended "$text"
done
check mended_in_gperf_mode "1 // C:\\"
check mended_in_gperf_mode '1 /* one'
finish
