/* The reader of C. The expected tokens and values follow the translation phases of C and C++. */
#include "c/c.h"
#include "unit.h"

static struct c_tokens tokens_of(const char *text)
{
    return c_tokenize(text, strlen(text));
}

/* Each token as a letter for its kind, a '!' if it is unclosed, and its spelling. */
static const char *const scans[][2] = {
    {"a+++=1e+5.x'0-.5", "Na P++ P+= 01e+5.x'0 P- 0.5"},
    {"<% %> <: :> %:%: a<::b> <::>", "({ )} ([ )] P## Na P< P:: Nb P> ([ )]"},
    {"%:if A\nx # y", "## Nif NA $ Nx P# Ny"},
    {"/**/ # /*\n*/ if\nx /*\n*/ #", "//**/ ## //*\n*/ Nif $ Nx //*\n*/ P#"},
    {"in\\\nt \"a\\ \r\nb\" <\\\n< /\\\n/ c\\\nd\ne", "Nint S\"ab\" P<< /// cd Ne"},
    {"\"a\\\\\n\"b\" /* *\\\n/ x", "S\"a\\\"b\" //* */ Nx"},
    {"u8\\\nR\"x(a\\\n)\")x\" R\"(a)\\\n\")\" R\"a b\"",
     "Su8R\"x(a\\\n)\")x\" SR\"(a)\\\n\")\" NR S\"a b\""},
    {"L'\\'' u\"\\\\\" Ux\"a\"", "CL'\\'' Su\"\\\\\" NUx S\"a\""},
    {"it's \"x\"\n\"y\n/*/ z", "Nit C!'s \"x\" S!\"y /!/*/ z"},
    {"R\"(a\nb", "S!R\"(a\nb"},
    {"#include <a//b's>\n#include \"a\\\"\n<c>",
     "## Ninclude H<a//b's> $ ## Ninclude H\"a\\\" $ P< Nc P>"},
    {"\xef\xbb\xbf$a\xc3\xa9\xc2\xa0z\xe9", "N$a\xc3\xa9 Nz P\xe9"},
};

START_TEST(text_is_cut_into_tokens)
{
    struct text found = {0};
    for (struct c_scanner scanner = c_scan_string(scans[_i][0]); c_next(&scanner);) {
        const struct c_token *token = &scanner.token;
        text_format(&found, "%s%c%s%s", found.length > 0 ? " " : "", "EN0SCH()P/#$"[token->kind],
                    token -> is_unclosed ? "!" : "", c_spelling(token));
    }
    ck_assert_str_eq(found.bytes, scans[_i][1]);
}
END_TEST

START_TEST(the_text_may_hold_nuls_and_need_not_end_in_one)
{
    const struct c_tokens tokens = c_tokenize("a\0\"\0\" bc", 7);
    ck_assert_uint_eq(tokens.count, 4);
    ck_assert_uint_eq(tokens.at[1].length, 3);
    ck_assert(c_is(&tokens.at[2], "b"));
}
END_TEST

START_TEST(a_scanner_restarts_anywhere)
{
    struct c_scanner scanner = c_scan_string("#define A it's\n  #x");
    while (c_next(&scanner) && !scanner.token.is_unclosed)
        continue;
    c_restart(&scanner, (size_t)(scanner.token.start - scanner.text) + 1);
    ck_assert(c_next(&scanner) && c_is(&scanner.token, "s") && scanner.token.in_directive);
    c_restart(&scanner, strlen("#define A it's\n "));
    ck_assert(c_next(&scanner) && scanner.token.kind == C_DIRECTIVE);
    c_restart(&scanner, 2);
    ck_assert(c_next(&scanner) && c_is(&scanner.token, "efine") && !scanner.token.in_directive);
}
END_TEST

START_TEST(brackets_find_their_partners)
{
    const struct c_token *at = tokens_of("{ ( [ )\n#define A }\n%> ]").at;
    ck_assert_ptr_eq(c_partner(at), at + 9);
    ck_assert_ptr_eq(c_partner(at + 1), at + 3);
    ck_assert_ptr_null(c_partner(at + 2));
    ck_assert_ptr_eq(c_partner(at + 4), at + 8);
    ck_assert_ptr_eq(c_parent(at + 4), at);
    ck_assert_ptr_eq(c_parent(at + 7), at + 4);
    ck_assert_ptr_null(c_parent(at + 10));
}
END_TEST

static const struct {
    const char *code;
    size_t cells;
} lists[] = {
    {"f(1, 2), {3, 4}, a[5, 6], \",\", ','", 5},
    {"<% 1, 2 %>, a<: 1, 2 :>", 2},
    {"T<1, 2>::v, A<B<1, 2>, C<3>>{}, 1", 3},
    {"a < b, c > d", 2},
    {"a < b, c >= -d, e->f", 3},
    {"1 < 2, c > (d)", 2},
    {"a < (b, c > d), e", 2},
    {"1 /* , */ // ,", 1},
};

START_TEST(commas_separate_cells)
{
    const struct c_outline outline = c_outline(lists[_i].code);
    ck_assert_ptr_null(outline.flaw);
    ck_assert_uint_eq(outline.cells, lists[_i].cells);
}
END_TEST

/* NULL where a compiler would refuse or warn. */
static const char *const literals[][2] = {
    {"\"\\x4\" \"1\\1011\\?\"", "\0041A1?"},
    {"\"\\xe9\" u8\"\\u00e9\"", "\xe9\xc3\xa9"},
    {"\"\\xe9\" u\"a\" \"\\x100\"", "\xc3\xa9"
                                    "a\xc4\x80"},
    {"R\"x(a\\\n\\n\r\n)x\" \"b\\\nc\"", "a\\\n\\n\nbc"},
    {"'\\''", "'"},
    {"u\"a\" L\"b\"", NULL},
    {"\"\\x100\"", NULL},
    {"\"\\q\"", NULL},
    {"\"\\u12\"", NULL},
    {"U\"\\U00110000\"", NULL},
    {"\"a", NULL},
};

START_TEST(literals_are_decoded)
{
    const struct c_tokens tokens = tokens_of(literals[_i][0]);
    struct text text = {0};
    const bool is_sound = c_decode(&text, tokens.at, &tokens.at[tokens.count - 1]);
    ck_assert_pstr_eq(is_sound ? text.bytes : NULL, literals[_i][1]);
}
END_TEST

START_TEST(integers_have_values)
{
    const struct c_token *token =
        tokens_of("1'0ull 012 0xA 0b1010 1.0 08 0x 18446744073709551616").at;
    uint64_t value;
    for (int i = 0; i < 4; i++)
        ck_assert(c_integer(token++, &value) && value == 10);
    for (; token->kind != C_END; token++)
        ck_assert(!c_integer(token, &value));
}
END_TEST

START_TEST(conditions_nest)
{
    const struct c_tokens tokens =
        tokens_of("#endif\n#if A /**/ >\\\n1\n#ifndef B\n#define B\n#endif\n"
                  "#elifdef C\n#else\n");
    const struct c_branches all = c_read_branches(&tokens);
    ck_assert_uint_eq(all.count, 4);
    ck_assert_ptr_eq(all.stray, tokens.at);
    ck_assert_ptr_eq(all.unclosed, &all.at[3]);
    ck_assert_ptr_eq(all.at[0].end, all.at[2].directive);
    ck_assert_ptr_eq(all.at[1].outer, &all.at[0]);
    ck_assert_ptr_eq(all.at[2].previous, &all.at[0]);
    ck_assert_ptr_null(all.at[2].outer);
    ck_assert(c_opens_guard(all.at[1].directive) && !c_opens_guard(all.at[0].directive));
    ck_assert_str_eq(c_condition(all.at[0].directive), "A >1");
    ck_assert_str_eq(c_condition(all.at[1].directive), "!defined(B)");
    ck_assert_str_eq(c_condition(all.at[2].directive), "defined(C)");
    ck_assert_ptr_null(c_condition(all.at[3].directive));
}
END_TEST

/* A type, and a constant `x` of it. */
static const char *const constants[][2] = {
    {"const int /* n */", "const int /* n */ x"},
    {"int const", "const int x"},
    {"const std::pair<char *, int>", "const std::pair<char *, int> x"},
    {"const A<const B<int>>", "const A<const B<int>> x"},
    {"const char *const", "const char *const x"},
    {"const A<int> * /* const */", "const A<int> * /* const */ const x"},
    {"const decltype(*p)", "const decltype(*p) x"},
    {"int (*const)(const int *)", "int (*const x)(const int *)"},
    {"int (P<1>::*)() const", "int (P<1>::*const x)() const"},
    {"const char /* [ */ <:2:>", "const char /* [ */ x<:2:>"},
    {"const struct { const char *a[2]; }", "const struct { const char *a[2]; } x"},
};

START_TEST(a_constant_has_one_const)
{
    ck_assert_str_eq(ctext_declare(constants[_i][0], WITH_CONST, "x"), constants[_i][1]);
}
END_TEST

/* Members, and each as "name=type;". NULL where the name is in doubt, or there is none. */
static const char *const members[][2] = {
    {"const char *a, b, **c[2];", "a=const char *;b=const char;c=const char **[2];"},
    {"unsigned a : 3; T (*f)(int, int);", "a=unsigned:3;f=T (*)(int, int);"},
    {"std::map<int, A<B>> m; ::T t; enum e E;", "m=std::map<int, A<B>>;t=::T;E=enum e;"},
    {"int token UNUSED; T t ALIGNED(8);", "token=int UNUSED;t=T ALIGNED(8);"},
    {"int n __attribute__((unused)); char *__restrict p;",
     "n=int __attribute__((unused));p=char *__restrict;"},
    {"CONST my_t n; DWORD N; char FAR *p;", "n=CONST my_t;N=DWORD;p=char FAR *;"},
    {"int token unused;", NULL},
    {"int TOKEN UNUSED;", NULL},
    {"int f(void);", NULL},
    {"unsigned int;", NULL},
    {"int a;, b;", NULL},
};

START_TEST(members_have_names_and_types)
{
    const struct c_members found =
        c_read_members(string_format("struct s { %s };", members[_i][0]));
    struct text text = {0};
    for (size_t i = 0; i < found.count; i++)
        text_format(&text, "%s=%s;", found.at[i].name, found.at[i].type);
    ck_assert_pstr_eq(found.obstacle ? NULL : text.bytes, members[_i][1]);
}
END_TEST

START_TEST(only_a_definition_defines)
{
    const char *code = "/* #define f */ int f(int);\n#define ff\n#undef f\nif (f(1)) {}\n";
    ck_assert_ptr_null(c_find_definition(code, "f"));
    ck_assert_str_eq(c_find_definition("  # /**/ define \\\n f(x)", "f"), "f(x)");
    ck_assert_str_eq(c_find_definition("int f(int (*g)())\n{", "f"), "f(int (*g)())\n{");
}
END_TEST

void add_c_tests(TCase *tests)
{
    tcase_add_loop_test(tests, text_is_cut_into_tokens, 0, COUNT_OF(scans));
    tcase_add_test(tests, the_text_may_hold_nuls_and_need_not_end_in_one);
    tcase_add_test(tests, a_scanner_restarts_anywhere);
    tcase_add_test(tests, brackets_find_their_partners);
    tcase_add_loop_test(tests, commas_separate_cells, 0, COUNT_OF(lists));
    tcase_add_loop_test(tests, literals_are_decoded, 0, COUNT_OF(literals));
    tcase_add_test(tests, integers_have_values);
    tcase_add_test(tests, conditions_nest);
    tcase_add_loop_test(tests, a_constant_has_one_const, 0, COUNT_OF(constants));
    tcase_add_loop_test(tests, members_have_names_and_types, 0, COUNT_OF(members));
    tcase_add_test(tests, only_a_definition_defines);
}
