#include "write/word.h"

enum { BYTE_COUNT = 256 };

typedef bool byte_test(const struct settings *settings, unsigned char byte);

static bool is_letter(unsigned byte)
{
    return byte < 0x80 && char_lower((char)byte) != char_upper((char)byte);
}

/* Then one range covers both cases. */
static bool has_all_letters(const struct settings *settings, byte_test *test)
{
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        if (is_letter(byte) && !test(settings, (unsigned char)byte))
            return false;
    }
    return true;
}

static void print_ranges(struct emitter *emitter, byte_test *test, const char *line_end)
{
    const struct settings *settings = &emitter->set->settings;
    const bool skips_letters = has_all_letters(settings, test);
    for (unsigned low = 0, end; low < BYTE_COUNT; low = end + 1) {
        bool has_other = !skips_letters;
        for (end = low; end < BYTE_COUNT && test(settings, (unsigned char)end); end++)
            has_other = has_other || !is_letter(end);
        if (end > low && has_other)
            text_format(emitter->out, "        %s(c, 0x%02x, 0x%02x) |%s\n",
                        template_name(emitter, "kw_fks_IN"), low, end - 1, line_end);
    }
}

static void print_word_ranges(struct emitter *emitter)
{
    print_ranges(emitter, settings_is_word, " \\");
}

static void print_start_ranges(struct emitter *emitter)
{
    print_ranges(emitter, settings_starts_word, "");
}

void word_add_gaps(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    gap_flag(emitter, "has_vectors", settings->goal == GOAL_SPEED);
    gap_flag(emitter, "has_word_start", settings_have(settings, SETTING_WORD_START));
    gap_flag(emitter, "word_has_letters", has_all_letters(settings, settings_is_word));
    gap_flag(emitter, "start_has_letters", has_all_letters(settings, settings_starts_word));
    gap_parts(emitter, "word_ranges", print_word_ranges);
    gap_parts(emitter, "start_ranges", print_start_ranges);
}
