#include "base/base.h"
#include "read/private.h"
#include "set/set.h"
#include "unit.h"

START_TEST(keywords_are_literal_and_keep_their_places)
{
    const struct keyset *set = keyset_of("- \xc3\xa9\n- \"a\\0b\"\n- ~\n");
    ck_assert_uint_eq(set->count, 3);
    ck_assert_mem_eq(set->keys[1].text, "a\0b", 4);
    ck_assert_str_eq(set->keys[2].text, "~");
    ck_assert_uint_eq(set->keys[1].place, 7);
    ck_assert_uint_eq(set->shortest, 1);
    ck_assert_uint_eq(set->longest, 3);
    ck_assert_str_eq(set->settings.name, "test");
}
END_TEST

START_TEST(settings_load_on_both_sides_of_the_keywords)
{
    const struct keyset *set = keyset_of("includes: [a.h, <b.h>]\n"
                                         "seed: 0xff\n"
                                         "keywords:\n"
                                         "  - {key: 7, rank: 1 + 2}\n"
                                         "fields: [{name: rank, type: int, default: 010}]\n"
                                         "key_type: int32\n"
                                         "layout: direct\n");
    const struct settings *settings = &set->settings;
    ck_assert_str_eq(settings_header_name(settings->written[SETTING_INCLUDES].items[0]), "\"a.h\"");
    ck_assert_str_eq(settings_header_name(settings->written[SETTING_INCLUDES].items[1]), "<b.h>");
    ck_assert_str_eq(settings->fields[0].fallback, "010");
    ck_assert(settings->seed == 255 && settings->key_type == KEY_INT32);
    ck_assert(settings->layout == LAYOUT_DIRECT && set->keys[0].number == 7);
    ck_assert_str_eq(keyword_attribute(&set->keys[0], "rank")->text, "1 + 2");
}
END_TEST

static const struct {
    const char *text;
    enum key_type type;
    bool is_valid;
    uint64_t value;
} numbers[] = {
    {"0", KEY_UINT32, true, 0},
    {"+0XfF", KEY_UINT32, true, 255},
    {"4294967295", KEY_UINT32, true, UINT32_MAX},
    {"4294967296", KEY_UINT32, false, 0},
    {"-0x80000000", KEY_INT32, true, (uint64_t)INT32_MIN},
    {"0x80000000", KEY_INT32, false, 0},
    {"18446744073709551615", KEY_UINT64, true, UINT64_MAX},
    {"0x10000000000000000", KEY_UINT64, false, 0},
    {"9223372036854775808", KEY_INT64, false, 0},
    {"00", KEY_INT64, false, 0},
    {"1_000", KEY_INT64, false, 0},
    {"-", KEY_INT64, false, 0},
};

START_TEST(numbers_are_read_to_the_ends_of_their_ranges)
{
    uint64_t value = 0;
    const char *text = numbers[_i].text;
    ck_assert(!number_parse(text, strlen(text), numbers[_i].type, &value) == numbers[_i].is_valid);
    ck_assert_uint_eq(value, numbers[_i].value);
}
END_TEST

START_TEST(a_file_name_becomes_an_identifier)
{
    ck_assert_str_eq(identifier_from_path("a.b/html-entities.yaml"), "html_entities");
    ck_assert_str_eq(identifier_from_path("6502.txt"), "kw_6502");
    ck_assert_str_eq(identifier_from_path("fks.yaml"), "kw_fks");
}
END_TEST

START_TEST(each_key_finds_its_first_twin)
{
    struct keyset set = {.settings.ignore_case = true};
    struct source *source = source_of("");
    for (size_t i = 0; i < 9000; i++) {
        const char *key = string_format("%c%zu", i < 7000 ? 'k' : 'K', i % 7000);
        keyset_add(&set, source, 0, key, strlen(key));
    }
    const uint32_t *firsts = keyset_find_firsts(&set);
    for (size_t i = 0; i < set.count; i++)
        ck_assert_uint_eq(firsts[i], i % 7000);
}
END_TEST

static bool is_read_as_written_or_reported(const char *yaml, const char *keyword)
{
    struct keyset set;
    struct source *source = source_of(yaml);
    const bool is_sound = input_read(&set, source, &(struct input_request){.path = "test"});
    const bool ok = !is_sound || source->tally.of[SEVERITY_WARNING] > 0 ||
                    (set.count == 3 && string_equal(set.keys[1].text, keyword));
    mem_release_all();
    return ok;
}

/* All operators of up to three characters, unquoted, in each way to write the keywords. */
START_TEST(no_operator_is_silently_misread)
{
    static const char marks[] = "!#$%&()*+-./:;<=>?@[\\]^_`{|}~x";
    static const char *const around[][2] = {
        {"- a\n- ", "\n- b\n"},
        {"[a, ", ", b]\n"},
        {"[a,\n ", ",\n b]\n"},
        {"value_type: int\nkeywords:\n  a: 1\n  ", ": 2\n  b: 3\n"},
        {"value_type: int\nkeywords: {a: 1, ", ": 2, b: 3}\n"},
    };
    const size_t base = sizeof marks - 1;
    for (size_t code = 1; code <= base * (1 + base * (1 + base)); code++) {
        char keyword[4] = "", yaml[100];
        for (size_t rest = code, i = 0; rest > 0; rest = (rest - 1) / base)
            keyword[i++] = marks[(rest - 1) % base];
        snprintf(yaml, sizeof yaml, "%s%s%s", around[_i][0], keyword, around[_i][1]);
        if (!is_read_as_written_or_reported(yaml, keyword))
            ck_abort_msg("silently misread: %s", yaml);
    }
}
END_TEST

void add_input_tests(TCase *tests)
{
    tcase_add_test(tests, keywords_are_literal_and_keep_their_places);
    tcase_add_test(tests, settings_load_on_both_sides_of_the_keywords);
    tcase_add_loop_test(tests, numbers_are_read_to_the_ends_of_their_ranges, 0, COUNT_OF(numbers));
    tcase_add_test(tests, a_file_name_becomes_an_identifier);
    tcase_add_test(tests, each_key_finds_its_first_twin);
    tcase_add_loop_test(tests, no_operator_is_silently_misread, 0, 5);
}
