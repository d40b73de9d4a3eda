#include "base/base.h"
#include "read/private.h"
#include "unit.h"

struct source *source_of(const char *text)
{
    struct source *source = mem_zeroed(1, sizeof *source);
    source->path = "test";
    text_put(&source->text, text);
    return source;
}

struct keyset *keyset_of(const char *yaml)
{
    struct keyset *set = mem_zeroed(1, sizeof *set);
    ck_assert(input_read(set, source_of(yaml), &(struct input_request){.path = "test.yaml"}));
    return set;
}

struct keyset *numbered_keyset(const char *settings, size_t count)
{
    struct text yaml = {0};
    text_format(&yaml, "%s\nkeywords:\n", settings);
    for (size_t i = 0; i < count; i++)
        text_format(&yaml, "- w%zu\n", i);
    return keyset_of(yaml.bytes);
}

int main(void)
{
    static const struct {
        const char *name;
        void (*add)(TCase *);
    } suites[] = {
        {"base", add_base_tests},
        {"c", add_c_tests},
        {"runtime", add_runtime_tests},
        {"input", add_input_tests},
        {"schema", add_schema_tests},
        {"table", add_table_tests},
        {"emit", add_emit_tests},
        {"templates", add_template_tests},
        {"gperf", add_gperf_tests},
        {"families", add_family_tests},
        {"expectations", add_expectation_tests},
        {"dictionary", add_dictionary_tests},
    };
    SRunner *runner = srunner_create(NULL);
    for (size_t i = 0; i < COUNT_OF(suites); i++) {
        Suite *suite = suite_create(suites[i].name);
        TCase *tests = tcase_create(suites[i].name);
        tcase_set_timeout(tests, 300); /* ends a hang; it is no measure of speed */
        tcase_add_checked_fixture(tests, NULL, mem_release_all);
        suites[i].add(tests);
        suite_add_tcase(suite, tests);
        srunner_add_suite(runner, suite);
    }
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    return passed ? 0 : 1;
}
