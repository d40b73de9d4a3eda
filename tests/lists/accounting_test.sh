#!/bin/sh
# keywords_from accounts for its whole list: a spoiled one draws a warning at the line, a right one
# draws none, and the `skip` that a warning gives does settle it.
. tests/lists/lists.sh

# reads ROWS TEXT PART...: a '~' in the text ends a line.
reads() {
    rows=$1
    printf '%s\n' "$2" | tr '~' '\n' >list
    shift 2
    from "rows: '$rows'" "$@"
    case $rows in *'<value>'*) settings 'value_type: int' ;; esac
}

# right ROWS KEYS TEXT PART...
right() {
    rows=$1 keys=$2
    shift 2
    reads "$rows" "$@"
    keys_read >keys
    [ ! -s err ] || fail "$(cat err)"
    holds keys "$keys"
}

# spoiled ROWS KEYS TEXT PART...: the text has an '@' on the line that must draw a warning.
spoiled() {
    rows=$1 keys=$2 text=$(printf '%s\n' "$3" | tr -d @)
    line=$(printf '%s\n' "$3" | tr '~' '\n' | grep -n @ | cut -d : -f 1)
    shift 3
    reads "$rows" "$text" "$@"
    keys_read >keys
    grep "^list:$line:[0-9]*: warning: " err || fail "no warning at line $line: $(cat err)"
    holds keys "$keys"
    skips=$(sed -n 's/.*warning: .* write skip: //p' err | paste -s -d , -)
    [ -z "$skips" ] || right "$rows" "$keys" "$text" "$@" "skip: [$skips]"
    right "$rows" "$keys" "$text" "$@" "skip: '<_>'"
}

# anywhere ROWS OPENING ROW CLOSING ODD...: each odd row is reported before, between and after two
# good ones, whose keys a and z stand for the K of the row.
anywhere() {
    pattern=$1 opening=$2 closing=$4
    a=$(printf '%s\n' "$3" | sed s/K/a/) z=$(printf '%s\n' "$3" | sed s/K/z/)
    shift 4
    right "$pattern" 'a z' "$opening~$a~$z~$closing"
    for odd; do
        for middle in "@$odd~$a~$z" "$a~@$odd~$z" "$a~$z~@$odd"; do
            spoiled "$pattern" 'a z' "$opening~$middle~$closing"
        done
    done
}

# settles ROWS KEYS TEXT: the pattern that the warning gives reads the row.
settles() {
    reads "$1" "$3"
    keys_read
    more=$(sed -n "s/.*add a pattern such as \('.*'\), and if not.*/\1/p" err)
    from "rows: ['$1', $more]"
    settings 'value_type: int'
    keys_read >keys
    [ ! -s err ] || fail "$(cat err)"
    holds keys "$2"
}

advice_keeps_the_value() {
    reads 'X(<key>, <value>)' 'X(a, 1) X(b, 2, 3) X(4, 5)'
    keys_read
    contains err "such as 'X(<key>, <value>, <_>)'"
    [ "$(grep -c 'add a pattern' err)" -eq 1 ]
}

one_warning_for_a_shape() {
    reads 'X(<key>)' 'X(a)~Y(b, 1)~Y(c, f(2, 3))~Y(d, 4)~X(e)'
    warns list:2:1 "'Y(b, 1)' could be a row, as could 2 more like it, but"
}

struct='{"<key>", <value>}' array='static const struct kw table[] = {'
check anywhere "$struct" "$array" '{"K", 1},' '{NULL, 0}};' 'ROW("b", 2),' '{N_("c"), 3},' '{NAME, 4},' \
    '{("d"), 5},' "{'e', 6}," '{“f”, 7},' '{"g", 1, 2},' '{"h"},' 'ROW(b),' 'MORE_ROWS,' 'MORE_ROWS' \
    '{"i, 1},' '{PREFIX "j", 1},' '{.name = "k", .id = 1},' '#include "more.h"' '{STR(l), 1},' \
    '[5] = {NAME, 1},' '{"m" 1},' '("n", 1),' '{"o", 1),'
check anywhere "$struct" '#include "kw.h"' '{"K", 1},' '#undef X' 'ROW("b", 2),' '{NAME, 4},' '{"g", 1, 2},'
check anywhere '{.name = "<key>", .id = <value>}' "$array" '{.name = "K", .id = 1},' '{.name = NULL}};' \
    '{.id = 2, .name = "b"},' '{.id = 0, .name = NAME},' '{"c", 3},' '{.name = "d"},'
check anywhere '.name = "<key>"' "$array" '{.id = 1, .name = "K"},' '{0}};' '{.name = NAME},' '{"c", 3},'
check anywhere '[<value>] = "<key>"' "$array" '[1] = "K",' '[9] = NULL};' '[2] = NAME,' '[2] = N_("b"),' \
    '"c",' '[2] = "d" SUFFIX,' '[2] = PREFIX "e",'
check anywhere 'X(<key>)' '#define X(name)' 'X(K)' '#undef X' 'X_ALIAS(b, a)' 'X(3d)' 'X("b")' 'X(b, 1)' \
    'X(font-size)' 'x(b)' 'X (b c)' 'X(b' "it's X(b)" '#include "more.def"' 'MORE'
check anywhere 'X(<key>)' "#define LIST(X) \\" "X(K) \\" '' "X_ALIAS(b, a) \\" "MORE(X) \\" "X(b, 1) \\"
check anywhere '"<key>"' "$array" '"K",' 'NULL};' 'PREFIX "e",' '"e" SUFFIX,' 'NAME,' "'b'," 'STR(b),' \
    '“f”,' 'ns::name,' '(NAME),' '&name[1],' 'STR(b) "c",' '"open,'
check anywhere '<key> = <value>,' 'enum kind {' 'K = 1,' '};' 'b,' 'X(b),' 'font-size = 2,'
check anywhere 'm["<key>"] = <value>;' 'void f() {~m.clear();' 'm["K"] = 1;' 'return;}' 'm[NAME] = 2;' \
    'm.insert({"b", 2});' 'm.emplace("b", 2);' 'ADD(b);' 'm["b"] |= 2;'
check anywhere '!strcmp(<_>, "<key>")) return <value>;' 'int f(char *s) {~init();' \
    'if (!strcmp(s, "K")) return 1;' 'return 0; }' 'if (!strcmp("b", s)) return 2;' \
    'if (strcmp(s, "b") == 0) return 2;' 'if (!strcmp(s, NAME)) return 2;' \
    'if (!strcmp(s, "b")) { return 2; }' 'if (!strncmp(s, "b", 1)) return 2;'
check anywhere 'case <value>: return "<key>";' 'switch (k) {' 'case 1: return "K";' '}' \
    'case 2: return NAME;' 'case 2: s = "b"; break;'
check anywhere '.Case("<key>", <value>)' 'int f() { return Switch<int>(s)' '.Case("K", 1)' '; }' \
    '.Cases("b", "c", 2)' '.Case(name, 2)' '.StartsWith(prefix, 2)'
check anywhere "$struct" 'const std::map<std::string, int> m = {' '{"K", 1},' '};' \
    'std::make_pair(name, 2),' '{"d"s, 2},' 'std::pair{name, 2},' '{std::string("c"), 2},'
check anywhere '#define <_> "<key>"' '#include "a.h"' '#define N "K"' '#undef N' '#define B _("b")' \
    '#define B "b" SUFFIX' '#define B PREFIX "b"' '#define B STR(x) "b"'
check spoiled 'X(<key>)' a '#define A X(a)~@#define B Y(") X(b)'
check spoiled "$struct" a '{{"a", 1},~@{as<Name>("b"), 2}}'
check spoiled 'X(<key>)' a 'X(a)~@X_LAST(b);'
check spoiled '"<key>"' 'a b' '{~@"a"~#ifdef B~#endif~"b"}'

rule='"<key>" { return <value>; }'
check anywhere "$rule" '%option prefix="x"~%%' '"K" { return 1; }' \
    '[a-z]+ { return 2; }~{ID} { return 3; }~\n { return 4; }~<<EOF>> { return 0; }~. { puts("?"); }~%%~char *s = "x";' \
    '("yes"|"on") { return 2; }' '(?i:"select") { return 2; }' '"go"[ ]+"to" { return 2; }' \
    '[Tt]"rue" { return 2; }' '"un"?"signed" { return 2; }' '"f"/"(" { return 2; }' \
    '<STR>"end" { return 2; }' '^"define" { return 2; }' '"b" |' '"b" return 2;' \
    '"b" { n++; return 1; }' 'while { return 2; }' '[Ii][Ff] { return 2; }' '{I}{F} { return 2; }' \
    '\+\+ { return 2; }' "'select' { return 2; }" '"b"$ { return 2; }' '"go" ws "to" { return 2; }'
check spoiled "$rule" 'a && z' '"a" { return 1; }~@"and"|"&&" { return 2; }~"z" { return 3; }'
check spoiled "$rule" a '@%option noyywrap case-insensitive~%%~"a" { return 1; }'
check spoiled "$rule" a "  \"a\" { return 1; }~@  'select' { return 2; }"
check right "$rule" a '%%~"a" { return 1; }~[a-z][0-9] { return 2; }'
check right 'X(<key>)' a 'X(a)~Y(b)' 'except: [b]'
check right 'X(<key>)' 'a b' 'X(a)~#include "x.def"~X(b)' "skip: '\"x.def\"'"
check spoiled "$rule" '' '@<S>"a" { return 1; }'
check right "$rule" 'a b c' '"a" { return 1; }~[^/*] ;~"b" { return 2; }~\"[^"]*\" { return 4; }~\{ { n++; }~"c" { return 3; } /* */'
check right "$rule" 'a b' '%%~<S>{~"a" { return 1; }~[a-z]+ { f("x"); }~}~"b" { return 2; }'
check anywhere '<key> return <value>;' '%%' 'K return 1;' '[0-9]+ return 2;' 'es-is return 2;' \
    '"b" return 2;' 'b { return 2; }' 'ip6? return 2;' 'b |'
check spoiled '<key> return <value>;' 'a ether' 'a return 1;~@link|ether return 2;'

check spoiled '%token <key>' 'IF DO' '@%token IF ELSE~%token DO'
check spoiled '%token <key>' 'IF' '%token IF~@  ELSE~%%~a: IF b;'
check spoiled '%token <key>' 'IF' '@%token <t> NAME~%type <t> a~%token IF'
check right '%token <key>' 'IF DO' '%token IF~%type <t> a b~%left PLUS~%token DO~%%~a: IF b;'
check anywhere '%token <value> "<key>"' '%require "3.2"' '%token T "K"' '%token N~%left "+"~%%' '%token W _("while")'
check spoiled '%token <value> "<key>"' if '@%token IF 300 "if"'
check spoiled '%token <value> "<key>"' a '@%token A "a" B "b"'
check spoiled '<value> "<key>"' 'a b' '@%token A "a" B "b"'
check spoiled 'm["<key>"] = <value>' rw '@m["rw"] = 1 | 2;'
check spoiled 'm["<key>"] = <value>' rw '@m["rw"] = F(1);'
for value in '5%N' 'F~(1)'; do
    check spoiled '"<key>", <value>' a "@{\"a\", $value}"
done
for value in '5 % 2' 'sizeof x'; do
    check spoiled 'm["<key>"] = <value>' a "@m[\"a\"] = $value;"
done
check spoiled '<key>,' 'A C D' 'enum {~A,~@B = 2 * C,~D,~};'
check spoiled "$struct" a '{{"a", 1},~@{"", 0}}'
check right "$struct" a '{{"a", 1}, {"", 0}}' "except: ['']"
for guard in 'ifdef F' 'if defined F && G' 'ifndef F~#else'; do
    check spoiled 'X(<key>)' 'a b' "#$guard~@#if F(1)~X(a)~#else~X(b)~#endif~#endif" 'conditions: copy'
done
check right 'X(<key>)' 'a b' '#if F(1)~X(a)~#elif F(2)~X(b)~#endif~#ifdef G~#if G(1)~#endif~#endif' 'conditions: copy'
check spoiled '"<key>"' 'a voidbool' '{"a",~@"void" "bool"}'
check spoiled '"<key>"' 'C a' 'extern "C" {~@const char *t[] = {"a"};~}'
check spoiled '"<key>"' 'a b' 'char *t[] = {"a"};~@void f() { puts("b"); }'
check spoiled '<key>' a '{a,~@font-size}'
check spoiled 'X("<key>", <_>)' a '#define A X("a", 1)~@#define B X("b", 1, 2)'
check spoiled "$struct" 'a b' '{{"a", 1},~@{NAME, {"b", 2}}}'
check spoiled "$struct" a '{{"a", 1},~@{NAME, "some help"}}' 'only: words'
check spoiled 'X(<key>)' a '/* from */~@Y(b);~X(a)~/* to */' 'after: from' 'before: to'

check right "$struct" 'a b' "char *by = \"me\";~struct o other[] = {{\"x\", 1, 2}};~$array~{\"a\", 1},~#define N \"n\"~{\"b\", 2}};~void f() { puts(\"x\"); }"
for end in '{}' '{0}' '{0, 0}' '{nullptr, X}' '{(char *)0, 0}' '{NULL, "The end"}' 'END(NULL)' 'NULL'; do
    check right "$struct" a "$array {\"a\", 1}, $end };"
done
check right '{<value>, "<key>"}' a '{{1, "a"}, {-1, NULL}, {0}}'
check right "$struct" a 'std::map<std::string, int> m{{"a", 1}, {"+", 1, 2}, ROW("b")};' 'only: words' 'except: [b]'
check right "$struct" a '{{"a", 1},~#if 0~{OLD, 2},~#endif~}'
check right '"<key>"' 'a b c d' 'std::array names{"a"sv, u8"b", N_("c"), (const char *)"d", nullptr};'
check right '"<key>"' 'a b' '{{"a", T_A}, {"b", T_B}, {0, 0}}'
check right '"<key>"' 'a b' 'switch (k) { case A: return "a"; default: abort(); case B: return "b"; }'
check right '"<key>"' 'a b' '#include "x.h"~#define A "a"~#define B "b"'
check right '"<key>"' 'a b' '%token A "a" B "b"'
check right '<key> = <_>' 'a b' '{.a = 1, .b = 2};'
check right 'X(<key>)' 'a b' '#ifndef X~#error "Define X"~#endif~X(a)~#pragma mark "B"~X(b)~#undef X~static_assert(1, "x");'
check right 'X(<key>)' 'a b' '#define A X(a)~#define NAME "n"~#define B X(b)~enum { A B COUNT };'
check right 'X(<key>)' 'a b' 'X(a)~Y(c, "d")~Z(e)~X(b)' "skip: [Y, 'Z(<_>)']"
check right '!strcmp(<_>, "<key>")' 'a b' 'void f() {~if (!strcmp(s, "a"))~g();~else if (!strcmp(s, "b"))~{~h();~}~else~usage();~}'

check settles "$struct" 'a b' '{{"a", 1}, ROW("b", 2)}'
check settles "$struct" 'a b' '{{"a", 1}, {N_("b"), f(2, 3)}}'
check settles '{.name = "<key>", .id = <value>}' 'a b' '{{.name = "a", .id = 1}, { .id = 2, .name = "b" }}'
check settles 'X(<key>, <value>)' 'a b' 'X(a, 1) Y(b, 2)'
check advice_keeps_the_value
check one_warning_for_a_shape
finish
