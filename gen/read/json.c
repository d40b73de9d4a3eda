#include "read/private.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { UNIT_ESCAPE = 6, PAIR_ESCAPE = 12, JOINED_ESCAPE = 10, SURROGATES = 0x400 };

/* The ten bits of the escape at `text`, if it is a surrogate from `first` up; else -1. */
static int32_t surrogate(const char *text, int32_t first)
{
    int32_t unit = 0;
    if (!string_starts_with(text, "\\u"))
        return -1;
    for (size_t i = 2; i < UNIT_ESCAPE; i++) {
        if (char_hex_value(text[i]) < 0)
            return -1;
        unit = unit * 16 + char_hex_value(text[i]);
    }
    return unit >= first && unit < first + SURROGATES ? unit - first : -1;
}

/* From just inside a string. Returns the place after it. */
static char *join_in_string(char *from)
{
    char *to = from;
    while (*from && *from != '"') {
        const int32_t high = surrogate(from, 0xd800);
        const int32_t low = high < 0 ? -1 : surrogate(from + UNIT_ESCAPE, 0xdc00);
        if (low >= 0) {
            snprintf(to, JOINED_ESCAPE + 1, "\\U%08" PRIX32,
                     (uint32_t)(0x10000 + (high << 10 | low)));
            to += JOINED_ESCAPE;
            from += PAIR_ESCAPE;
            continue;
        }
        if (from[0] == '\\' && from[1])
            *to++ = *from++;
        *to++ = *from++;
    }
    if (*from)
        *to++ = *from++;
    memset(to, ' ', (size_t)(from - to));
    return from;
}

void json_join_surrogates(struct text *text)
{
    static const char blanks[] = " \t\n";
    char *next = text->bytes + strspn(text->bytes, blanks);
    if (!char_is_in(*next, "[{"))
        return;
    /* Past a bare word or number, a quote may be part of it until the next comma. */
    for (bool in_word = false; *next;) {
        const char c = *next++;
        if (c == '"' && !in_word)
            next = join_in_string(next);
        else if (char_is_in(c, "[]{},"))
            in_word = false;
        else if (char_is_word(c) || char_is_in(c, "+-."))
            in_word = true;
        else if (c != ':' && !char_is_in(c, blanks))
            return;
    }
}
