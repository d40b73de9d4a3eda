/* Looks up names that may hold letters outside ASCII. */
#include "unicode.inc"
#include <stdio.h>
#include <string.h>

/* The bytes in the letter at s, or 0. This knows only U+00C0 to U+00FF, less × and ÷. */
static size_t letter_length(const char *s, size_t len)
{
    return len >= 2 && s[0] == '\xc3' && (s[1] & 0xc0) == 0x80 && (s[1] & 0x1f) != 0x17 ? 2 : 0;
}

static void show(const char *s)
{
    const size_t len = strlen(s);
    size_t n = 0, letter;
    do {
        n += kw_word_length(s + n, len - n);
        letter = letter_length(s + n, len - n);
        n += letter;
    } while (letter > 0);
    printf("%s %.*s\n", kw_lookup(s, n) >= 0 ? "keyword" : "name", (int)n, s);
}

int main(void)
{
    show("ifé = 1");
    show("if\u00a0x");
    show("für x");
}
