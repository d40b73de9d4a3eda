/* Every variable and condition of every template against those that are set, and the other way round. */
#include "base/base.h"
#include "gperf/gperf.h"
#include "table/table.h"
#include "unit.h"
#include "write/embedded.h"
#include "write/write.h"

#include <string.h>

enum mode { OURS, GPERF, MODE_COUNT };

/* One input for each lookup and each placing step. */
static const char *const inputs[] = {
    "[if, else]",
    "[]",
    "{keywords: [if, else], functions: [scan]}",
    "{keywords: [if, else], optimize: size}",
    "{keywords: [if, else], optimize: clarity}",
    "{keywords: [if, else], level_one: random}",
    "{keywords: [if, else], layout: flat}",
    "{keywords: [if, else], layout: classic}",
    "{keywords: [1, 2], key_type: uint32}",
    "{keywords: [1, 2], key_type: uint32, layout: direct}",
};

static struct emitter begin(enum mode mode, const char *yaml)
{
    static const struct emit_request request = {.input = "test"};
    static struct gperf_input input;
    static struct table table;
    struct emitter emitter;
    if (mode == GPERF) {
        input = (struct gperf_input){.options.input = "test"};
        ck_assert(gperf_read(&input, source_of("if\nelse\n")));
        ck_assert(table_build(&table, &input.set, NULL));
        gperf_begin(&emitter, &input, &table);
    } else {
        ck_assert(table_build(&table, keyset_of(yaml), NULL));
        emit_begin(&emitter, &table, &request);
    }
    return emitter;
}

/* Adds " name" for each $name of the text, and " ?name" for each name in a condition. */
static void add_names(struct text *names, const char *text)
{
    bool in_condition = false;
    for (size_t length; *text; text += length + (length == 0)) {
        for (length = 0; char_is_word(text[length]);)
            length++;
        const bool is_helper = string_starts_with(text, "kw_") || string_starts_with(text, "FKS_");
        if (length > 0 && !is_helper && (in_condition || text[-1] == '$'))
            text_format(names, " %s%.*s", in_condition ? "?" : "", (int)length, text);
        in_condition = (in_condition && *text != '\n') ||
                       (length > 0 && text[-1] == '@' &&
                        (string_starts_with(text, "if ") || string_starts_with(text, "elif ")));
    }
}

static const char *names_in(const char *text)
{
    struct text names = {0};
    add_names(&names, string_format(" %s", text) + 1);
    return string_format("%s ", text_finish(&names));
}

static const char *name_of(const struct variable *variable)
{
    return string_format(" %s%s ", variable->kind == VARIABLE_FLAG ? "?" : "", variable->name);
}

/* The first of the names that the emitter has not set, or NULL. */
static const char *first_unset(const char *names, const struct emitter *emitter)
{
    for (; names[1] != '\0'; names = strchr(names + 1, ' ')) {
        bool is_set = false;
        for (size_t i = 0; i < emitter->variable_count; i++)
            is_set = is_set || string_starts_with(names, name_of(&emitter->variables[i]));
        if (!is_set)
            return mem_copy(names + 1, strcspn(names + 1, " "));
    }
    return NULL;
}

START_TEST(every_name_in_a_template_is_set)
{
    const struct emitter ours = begin(OURS, inputs[_i]), gperf = begin(GPERF, NULL);
    for (const struct embedded_file *file = embedded_files; file->name; file++) {
        const bool is_ours = !string_starts_with(file->name, "gperf/");
        const char *unset =
            first_unset(names_in((const char *)file->text), is_ours ? &ours : &gperf);
        ck_assert_msg(!unset, "%s has %s, which is not set", file->name, unset);
    }
}
END_TEST

START_TEST(a_misspelt_name_is_noticed)
{
    const struct emitter emitter = begin(OURS, inputs[0]);
    ck_assert_ptr_null(first_unset(names_in("$count //@if !has_header\n"), &emitter));
    ck_assert_str_eq(first_unset(names_in("$count + $cuont\n"), &emitter), "cuont");
    ck_assert_str_eq(first_unset(names_in("//@elif has_header !count\n"), &emitter), "?count");
}
END_TEST

START_TEST(every_variable_is_in_some_template)
{
    const struct emitter emitter = begin((enum mode)_i, inputs[0]);
    struct text used = {0};
    for (const struct embedded_file *file = embedded_files; file->name; file++)
        text_put(&used, names_in((const char *)file->text));
    const char *names = text_finish(&used);
    for (size_t i = 0; i < emitter.variable_count; i++)
        ck_assert_msg(strstr(names, name_of(&emitter.variables[i])), "no template has%s",
                      name_of(&emitter.variables[i]));
}
END_TEST

void add_template_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_name_in_a_template_is_set, 0, COUNT_OF(inputs));
    tcase_add_test(tests, a_misspelt_name_is_noticed);
    tcase_add_loop_test(tests, every_variable_is_in_some_template, OURS, MODE_COUNT);
}
