#include "base/base.h"
#include "unit.h"

#include <stdio.h>

START_TEST(text_grows_and_keeps_its_terminator)
{
    struct text text = {0};
    text_add(&text, "a\0b", 3);
    text_number(&text, UINT64_MAX, 22);
    text_format(&text, "%5000s", "end");
    ck_assert_uint_eq(text.length, 5025);
    ck_assert_mem_eq(text.bytes, "a\0b  18446744073709551615 ", 26);
    ck_assert_str_eq(text.bytes + 5022, "end");
}
END_TEST

START_TEST(every_character_survives_utf8)
{
    for (uint32_t code = 0; code <= 0x10ffff; code += code == 0xd7ff ? 0x801 : 1) {
        struct text text = {0};
        size_t offset = 0;
        unicode_encode(&text, code);
        if (unicode_next(text.bytes, text.length, &offset) != code || offset != text.length)
            ck_abort_msg("U+%04X", code);
        mem_release(text.bytes);
    }
}
END_TEST

static const char *const malformed[] = {"\x80",         "\xc0\xaf",         "\xe0\x80\xaf", "\xc3",
                                        "\xed\xa0\x80", "\xf4\x90\x80\x80", "\xc3("};

START_TEST(malformed_utf8_is_invalid)
{
    size_t offset = 0;
    ck_assert_uint_eq(unicode_next(malformed[_i], strlen(malformed[_i]), &offset), UNICODE_INVALID);
    ck_assert_uint_eq(offset, 1);
}
END_TEST

START_TEST(only_a_near_word_is_suggested)
{
    static const char *const choices[] = {"layout", "family", "seed", NULL};
    ck_assert_str_eq(spelling_nearest("lyaout", choices), "layout");
    ck_assert_str_eq(spelling_nearest("SEED", choices), "seed");
    ck_assert_str_eq(spelling_advice("colour", choices), "expected layout, family or seed");
}
END_TEST

START_TEST(an_overflowing_size_is_out_of_memory)
{
    ck_assert_ptr_nonnull(freopen("/dev/null", "w", stderr));
    mem_zeroed(SIZE_MAX / 4 + 2, 4);
}
END_TEST

void add_base_tests(TCase *tests)
{
    tcase_add_test(tests, text_grows_and_keeps_its_terminator);
    tcase_add_test(tests, every_character_survives_utf8);
    tcase_add_loop_test(tests, malformed_utf8_is_invalid, 0, COUNT_OF(malformed));
    tcase_add_test(tests, only_a_near_word_is_suggested);
    tcase_add_exit_test(tests, an_overflowing_size_is_out_of_memory, STATUS_FAILED);
}
