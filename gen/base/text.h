/* Strings: one that grows, and the small questions that every stage asks of them. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/fail.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Starts as {0}. May hold NULs; once anything is added, one more follows the last byte. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void text_add(struct text *text, const char *bytes, size_t length);
void text_char(struct text *text, char c);
void text_number(struct text *text, uint64_t number, size_t width); /* decimal, right-aligned */
void text_format(struct text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vformat(struct text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Inline, so that a literal's length is known when compiling. */
static inline void text_put(struct text *text, const char *string)
{
    text_add(text, string, strlen(string));
}

/* Trades the growing buffer for a packed copy. */
const char *text_finish(struct text *text);
const char *string_format(const char *format, ...) PRINTF_LIKE(1, 2);

bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_is_blank(const char *string);
const char *string_upper(const char *string);
const char *path_base_name(const char *path);
size_t decimal_width(uint64_t number);

/* ASCII only, whatever the locale. */
static inline bool char_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A letter, a digit or an underscore. */
static inline bool char_is_word(char c)
{
    return (unsigned char)((c | 0x20) - 'a') < 26 || char_is_digit(c) || c == '_';
}

bool char_is_in(char c, const char *set); /* never true for NUL */
int char_hex_value(char c);               /* or -1 */
char char_lower(char c);
char char_upper(char c);

#endif
