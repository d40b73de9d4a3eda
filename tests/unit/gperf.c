#include "gperf/gperf.h"
#include "unit.h"

static const char *const types[][2] = {
    {"struct kw { const char *name; };", "struct kw"},
    {"/* struct no; */ struct\nkw\n{ char c[sizeof \"};\"]; }", "struct kw"},
    {"enum a { A }; struct kw;", "struct kw"},
    {"typedef struct { int name; } kw_t;", "kw_t"},
    {"typedef struct { int name; } kw_t; typedef int number;", "kw_t"},
    {"struct ns::kw : base { }; struct other { int name; };", "struct ns::kw"},
    {"ns::pair<const char *, int>; int count;", "ns::pair<const char*,int>"},
    {"struct kw { MEMBERS }; struct other { int name; };", "struct kw"},
    {"struct kw; struct other { int name; };", "struct kw"},
    {"struct part { int x; }; struct kw { int name; struct part p; }; int f(void);", "struct kw"},
    {"struct node; struct kw { int name; struct node *p; };", "struct kw"},
    {"struct kw; struct to { int name; struct kw *p; }; struct kw { int name; };", "struct kw"},
    {"static int f(void) { return 1; } struct kw { int word; }; struct kw *p;", "struct kw"},
    {"struct { int name; };", NULL},
    {"int helper(void);", NULL},
};

START_TEST(the_entry_type_is_found)
{
    struct gperf_input input = {.options.values[GPERF_STRUCT_TYPE] = ""};
    gperf_read(&input, source_of(string_format("%s\n%%%%\nif\n", types[_i][0])));
    ck_assert_pstr_eq(input.entry_type, types[_i][1]);
}
END_TEST

START_TEST(duplicates_follow_their_first)
{
    struct gperf_input input = {.options.values[GPERF_DUPLICATES] = ""};
    ck_assert(gperf_read(&input, source_of("a, 1\nb, 2\na, 3\n")));
    ck_assert_uint_eq(input.set.count, 2);
    ck_assert_uint_eq(input.first_entries[1], 2);
    ck_assert_str_eq(input.attributes[1].text, " 3");
    ck_assert_uint_eq(input.attributes[1].line, 3);
}
END_TEST

START_TEST(the_command_line_outranks_a_declaration)
{
    char program[] = "gperf", option[] = "-CNgiven";
    struct gperf_input input = {0};
    ck_assert(gperf_parse_arguments(&input.options, 2, (char *[]){program, option, NULL}));
    ck_assert(gperf_read(&input, source_of("%define lookup-function-name declared\n%%\na\n")));
    ck_assert_str_eq(gperf_value(&input.options, GPERF_LOOKUP_NAME), "given");
    ck_assert(gperf_has(&input.options, GPERF_READONLY));
}
END_TEST

void add_gperf_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_entry_type_is_found, 0, COUNT_OF(types));
    tcase_add_test(tests, duplicates_follow_their_first);
    tcase_add_test(tests, the_command_line_outranks_a_declaration);
}
