#include "base/base.h"

#include <stdio.h>
#include <string.h>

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
