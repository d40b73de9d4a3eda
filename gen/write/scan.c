#include "write/scan.h"

#include <string.h>

enum { BYTE_COUNT = 256, LETTERS = 26 };

/* Each test compares an unsigned difference, so that one comparison checks both ends of a range. */
static void add_range(struct text *test, const char *byte, unsigned low, unsigned count)
{
    text_put(test, test->length ? " | \\\n    " : "");
    if (count == 1)
        text_format(test, "(%s == 0x%02x)", byte, low);
    else
        text_format(test, "(%s - 0x%02x < %u)", byte, low, count);
}

static bool has_all(const bool *is_word, unsigned low, unsigned count)
{
    return memchr(is_word + low, false, count) == NULL;
}

void scan_prepare(struct emitter *emitter)
{
    bool is_word[BYTE_COUNT];
    struct text test = {0};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        is_word[byte] = settings_is_word(&emitter->set->settings, (unsigned char)byte);
    if (has_all(is_word, 'a', LETTERS) && has_all(is_word, 'A', LETTERS)) {
        add_range(&test, "((c) | 0x20)", 'a', LETTERS);
        memset(is_word + 'a', false, LETTERS);
        memset(is_word + 'A', false, LETTERS);
    }
    for (unsigned low = 0, end; low < BYTE_COUNT; low = end + 1) {
        for (end = low; end < BYTE_COUNT && is_word[end];)
            end++;
        if (end > low)
            add_range(&test, "(c)", low, end - low);
    }
    INVARIANT(test.length > 0);
    gap_code(emitter, "is_word", "%s", text_finish(&test));
}
