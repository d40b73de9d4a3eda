# Writes `count` random lists, most with one row spoiled in a way that is still C. For each number N
# there is N.list and N.yaml, and a line "N LINE" is printed, with the spoiled line or 0. The
# program oracle.c includes every list, and writes its true keys to N.keys.
function pick(n) {
    state = state * 16807 % 2147483647
    return int(state / 7) % n
}

function one_of(choices,    parts) {
    return parts[1 + pick(split(choices, parts, "@"))]
}

function put(text) {
    print text >list
    line++
}

# In a form, K is the key, S is the key as a string, and N is a macro that stands for the string.
function fill(form, key) {
    gsub(/<K>/, key, form)
    gsub(/<S>/, "\"" key "\"", form)
    gsub(/<N>/, "NAME_" key, form)
    gsub(/, /, one_of(", @,@ , @, /* \"no\" */ "), form)
    return form
}

function shape(pattern, opening, row, closing, odd) {
    patterns[shapes] = pattern
    openings[shapes] = opening
    rows[shapes] = row
    closings[shapes] = closing
    odds[shapes++] = odd
}

function write_list(n,    s, size, spoiled, i, key, text, ending, where) {
    s = pick(shapes)
    list = n ".list"
    line = where = 0
    size = 2 + pick(6)
    spoiled = pick(5) ? 1 + pick(size) : 0
    ending = openings[s] ~ /^#define/ ? " \\" : ""
    put(one_of("/* It's a list. */@#include <stddef.h>@// X(old), {\"old\", 1},"))
    put(openings[s] ending)
    for (i = 1; i <= size; i++) {
        key = one_of("if@do@int@x@asm") "_" n "_" i
        print "#define NAME_" key " \"" key "\"" >"oracle.c"
        text = fill(i == spoiled ? one_of(odds[s]) : rows[s], key)
        if (pick(4) == 0)
            put(one_of(" @/* {\"gone\", 0}, X(gone) */") ending)
        put(one_of(" @\t@    ") text ending)
        where = i == spoiled ? line : where
    }
    put(ending ? "\nLIST" : closings[s])
    close(list)
    printf "keywords_from: {file: %s, rows: '%s'}\n", list, patterns[s] >(n ".yaml")
    close(n ".yaml")
    print "static void list" n "(void) {\n#include \"" list "\"\n}\n#undef LIST" >"oracle.c"
    print n, where
}

BEGIN {
    state = seed % 2147483646 + 1
    shapes = 0
    calls = "Y(<K>, 1)@X(<K>)@X(<K>, 1, 2)@X_ALIAS(<K>, other)@SAY(<S>)@SAY(<N>)@ID(X)(<K>, 1)@ID(X(<K>, 1))"
    shape("X(<key>, <_>)", "", "X(<K>, 1)", "", calls)
    shape("X(<key>, <_>)", "#define LIST", "X(<K>, (1, 2))", "", calls)
    shape("S(<_>, \"<key>\")", "", "S(1, <S>)", "",
          "S(1, <N>)@S(1, ID(<S>))@S(1, \"pre\" <S>)@S(1, PRE <S>)@X(<K>, 1)@SAY(<S>)@S(1, (<S>))")
    braces = "ROW(<S>, 2),@{ID(<S>), 2},@{<N>, 2},@{(<S>), 2},@{<S>},@{<S>, 2, 3},@{STR(<K>), 2},@" \
             "{.id = 2, .name = <S>},@{PRE <S>, 2},@{<S> PRE, 2},@ROW(<N>, 2),@<S>, 2, 3,@{<S>, 2, },"
    shape("{\"<key>\", <_>}", "struct row t[] = {", "{<S>, 1},", "{NULL, 0}}; ROWS(t)", braces)
    shape("{.name = \"<key>\", .id = <_>}", "struct row t[] = {", "{.name = <S>, .id = 1},",
          "{0}}; ROWS(t)", braces)
    shape("\"<key>\"", "const char *t[] = {", "<S>,", "NULL}; STRINGS(t)",
          "<N>,@PRE <S>,@<S> PRE,@STR(<K>),@ID(<S>),@\"pre\" <S>,@(<N>),@STR(pre) <S>,@&<N>[0],")
    shape("!strcmp(<_>, \"<key>\")", "{", "if (!strcmp(s, <S>)) n++;", "}",
          "if (!strcmp(<S>, s)) n++;@if (strcmp(s, <S>) == 0) n++;@if (!strcmp(s, <N>)) n++;@" \
          "if (!strcmp(s, ID(<S>))) n++;@if (!(strcmp(s, <S>))) n++;")
    print "#include \"oracle.h\"" >"oracle.c"
    for (n = 1; n <= count; n++)
        write_list(n)
    print "int main(void) {" >"oracle.c"
    for (n = 1; n <= count; n++)
        print "if (!freopen(\"" n ".keys\", \"w\", stdout)) return 1; list" n "();" >"oracle.c"
    print "return 0; }" >"oracle.c"
}
