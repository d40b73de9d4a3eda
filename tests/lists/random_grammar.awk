# Prints a random grammar, whose tokens are declared in every way that Bison takes.
function pick(n) {
    state = state * 16807 % 2147483647
    return int(state / 7) % n
}

function one_of(choices,    parts) {
    return parts[1 + pick(split(choices, parts, "@"))]
}

function gap() {
    return one_of(" @ @\t@\n    @ /* %token NO \"no\" */ @ // it's \"no\"\n ")
}

function declaration(    text, i, string) {
    text = "%token"
    for (i = pick(4); i >= 0; i--) {
        if (pick(3) == 0)
            text = text gap() one_of("<int>@<char *>@<std::vector<std::pair<int, int>>>@<decltype(p->x)>")
        text = text gap() one_of("T@t_@_T@T@T@a.b@a-b") (++tokens)
        if (pick(4) == 0)
            text = text gap() sprintf(one_of("%d@0x%x"), 1000 + 100 * tokens)
        string = "\"" one_of("if@%token@%%@}@{@/*@//@;@a b@+=") tokens "\""
        if (pick(5) > 0 || tokens == 1)
            text = text gap() (pick(4) ? string : "_(" string ")")
    }
    return text
}

function other() {
    return one_of("%{\n#ifdef X\nextern \"C\" { /* %} */\n#endif\nchar *s = \"%token P \\\"p\\\"\";\n%}@" \
                  "%code { int a = 1 %token; char c = '}', *s = \"no\"; }@%token-table@%require \"3.6\"@" \
                  "%left L" (++tokens) " '" substr("abcdefghijklmnopqrstuvwxyz", ++letters, 1) "'")
}

BEGIN {
    state = (seed * 7919) % 2147483646 + 1
    print declaration()
    for (n = pick(8); n > 0; n--)
        print (pick(3) ? declaration() : other()) one_of(" @ @;")
    print "%%\nstart: %empty { puts(\"no\"); } | start '+';"
    if (pick(2))
        print declaration() ";"
    print "%%\n%token AFTER \"after\""
}
