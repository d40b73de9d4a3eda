/*
 * Strings and ASCII characters: a text that grows, small tests and conversions, and the search for
 * the word that a misspelt one was meant to be.
 */
#include "base/private.h"

/* Lengthens the text, and returns the new bytes for the caller to fill. */
static inline char *extend(struct text *text, size_t length)
{
    if (text->length + length >= text->capacity)
        text->bytes = mem_reserve(text->bytes, &text->capacity, text->length + length + 1, 1);
    text->length += length;
    text->bytes[text->length] = '\0';
    return text->bytes + text->length - length;
}

void text_add(struct text *text, const char *bytes, size_t length)
{
    char *added = extend(text, length);
    if (length > 0)
        memcpy(added, bytes, length);
}

void text_char(struct text *text, char c)
{
    *extend(text, 1) = c;
}

size_t decimal_width(uint64_t number)
{
    size_t width = 1;
    for (; number >= 10; number /= 10)
        width++;
    return width;
}

void text_number(struct text *text, uint64_t number, size_t width)
{
    char digits[sizeof "18446744073709551615"], *const end = digits + sizeof digits, *start = end;
    do
        *--start = (char)('0' + number % 10);
    while ((number /= 10) > 0);
    const size_t count = (size_t)(end - start), spaces = width > count ? width - count : 0;
    char *added = extend(text, spaces + count);
    for (size_t i = 0; i < spaces + count; i++)
        added[i] = (char)(i < spaces ? ' ' : start[i - spaces]);
}

void text_vformat(struct text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, arguments);
    if (length < 0)
        mem_exhausted();
    vsnprintf(extend(text, (size_t)length), (size_t)length + 1, format, again);
    va_end(again);
}

void text_format(struct text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, format, arguments);
    va_end(arguments);
}

const char *text_finish(struct text *text)
{
    const char *copy = mem_copy(text->bytes, text->length);
    mem_release(text->bytes);
    *text = (struct text){0};
    return copy;
}

const char *string_format(const char *format, ...)
{
    struct text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&text, format, arguments);
    va_end(arguments);
    return text_finish(&text);
}

bool string_equal(const char *a, const char *b)
{
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_is_blank(const char *string)
{
    return string[strspn(string, " \t\n")] == '\0';
}

const char *string_upper(const char *string)
{
    struct text upper = {0};
    for (; *string; string++)
        text_char(&upper, char_upper(*string));
    return text_finish(&upper);
}

const char *path_base_name(const char *path)
{
    return path + host_directory_length(path);
}

bool path_has_extension(const char *path, const char *extension)
{
    const char *own = strrchr(path, '.');
    return own && string_equal(string_upper(own), string_upper(extension));
}

bool char_is_in(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

int char_hex_value(char c)
{
    if (char_is_digit(c))
        return c - '0';
    return char_is_in(char_lower(c), "abcdef") ? char_lower(c) - 'a' + 10 : -1;
}

char char_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

char char_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

enum { LONGEST_WORD = 40 };

bool spelling_find(const char *word, const char *const *choices, size_t *index)
{
    for (*index = 0; choices[*index]; ++*index) {
        if (string_equal(word, choices[*index]))
            return true;
    }
    return false;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/*
 * Counts the insertions, deletions, changes and swaps of neighbours between two words. A change of
 * case is free.
 */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0)
                continue;
            const size_t change = char_lower(a[i - 1]) != char_lower(b[j - 1]);
            cost[i][j] =
                least(cost[i - 1][j - 1] + change, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

const char *spelling_nearest(const char *word, const char *const *choices)
{
    const size_t length = strlen(word);
    const char *nearest = NULL;
    size_t to_beat = (length + 1) / 3 + 1;
    for (; *choices && length <= LONGEST_WORD; choices++) {
        const size_t other = strlen(*choices);
        const size_t cost =
            other <= LONGEST_WORD ? distance(word, length, *choices, other) : to_beat;
        if (cost < to_beat) {
            to_beat = cost;
            nearest = *choices;
        }
    }
    return nearest;
}

const char *spelling_list(const char *const *choices)
{
    struct text list = {0};
    for (size_t i = 0; choices[i]; i++)
        text_format(&list, "%s%s", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    return text_finish(&list);
}

const char *spelling_advice(const char *word, const char *const *choices)
{
    const char *nearest = spelling_nearest(word, choices);
    return nearest ? string_format("did you mean '%s'?", nearest)
                   : string_format("expected %s", spelling_list(choices));
}
