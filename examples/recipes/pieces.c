/* Looks up words that are cut by the end of a chunk, or by a backslash and a line break. */
#include "pieces.inc"
#include <stdio.h>
#include <string.h>

static char word[KW_MAX_LENGTH];
static size_t length; /* of the word so far; one that does not fit is no keyword */
static int after_backslash;

static void end_word(void)
{
    if (length > 0)
        puts(length <= sizeof word && kw_lookup(word, length) >= 0 ? "keyword" : "name");
    length = 0;
}

static void feed(const char *s, size_t len)
{
    for (size_t at = 0, n; at<len; at += n> 0 ? n : 1) {
        const int joins_lines = after_backslash && s[at] == '\n';
        if (after_backslash && !joins_lines)
            end_word();
        after_backslash = s[at] == '\\';
        n = kw_word_length(s + at, len - at);
        if (n == 0 && !joins_lines && !after_backslash)
            end_word();
        if (length + n <= sizeof word)
            memcpy(word + length, s + at, n);
        length += n;
    }
}

int main(void)
{
    static const char *const chunks[] = {"wh\\\nile if", "fy i\\", "\nf while", "d i", "f"};
    for (size_t i = 0; i < sizeof chunks / sizeof *chunks; i++)
        feed(chunks[i], strlen(chunks[i]));
    end_word();
}
