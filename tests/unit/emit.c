#include "c/c.h"
#include "table/table.h"
#include "unit.h"
#include "write/write.h"

START_TEST(a_literal_holds_any_bytes)
{
    static const char bytes[] = "\"\\?\?/\n\0"
                                "1\xff";
    struct text out = {0};
    ctext_literal(&out, bytes, sizeof bytes - 1, "");
    ck_assert_str_eq(out.bytes, "\"\\\"\\\\?\\?/\\n\\000\\061\\377\"");
}
END_TEST

START_TEST(a_comment_cannot_be_left)
{
    ck_assert_str_eq(ctext_comment_string("*/*?\?/\n"), "*\\/\\*?\?\\/\\n");
}
END_TEST

static const struct {
    const char *type;
    enum constness constness;
    const char *declaration;
} declarations[] = {
    {"int", WITH_CONST, "const int x"},
    {"const int", WITH_CONST, "const int x"},
    {"const char *", WITH_CONST, "const char *const x"},
    {"char *const", WITHOUT_CONST, "char *x"},
    {"constant_t", WITHOUT_CONST, "constant_t x"},
    {"short[2]", AS_WRITTEN, "short x[2]"},
    {"int (*)(int)", WITH_CONST, "int (*const x)(int)"},
};

START_TEST(the_name_goes_where_the_type_wants_it)
{
    ck_assert_str_eq(ctext_declare(declarations[_i].type, declarations[_i].constness, "x"),
                     declarations[_i].declaration);
}
END_TEST

START_TEST(a_variable_is_not_scanned_again)
{
    struct text out = {0};
    struct emitter emitter = {.out = &out, .names = {.prefix = "op", .upper_prefix = "OP"}};
    define_text(&emitter, "macro", "$macro kw_x //@use file");
    template_render(&emitter, "file/keep_macro.h", "supply");
    ck_assert_str_eq(out.bytes,
                     "#ifndef op_fks_HAS_$macro kw_x //@use file\n#include <limits.h>\n#endif\n");
}
END_TEST

START_TEST(tables_take_the_narrowest_type)
{
    struct table table;
    struct text source = {0};
    ck_assert(table_build(
        &table, numbered_keyset("optimize: size\nlevel_one: random", 255 + (size_t)_i), NULL));
    emit_table(&table, &(struct emit_request){.input = "test"}, &source, NULL);
    ck_assert_ptr_nonnull(strstr(source.bytes, _i ? "uint16_t rows[" : "uint8_t rows["));
}
END_TEST

void add_emit_tests(TCase *tests)
{
    tcase_add_test(tests, a_literal_holds_any_bytes);
    tcase_add_test(tests, a_comment_cannot_be_left);
    tcase_add_loop_test(tests, the_name_goes_where_the_type_wants_it, 0, COUNT_OF(declarations));
    tcase_add_test(tests, a_variable_is_not_scanned_again);
    tcase_add_loop_test(tests, tables_take_the_narrowest_type, 0, 2);
}
