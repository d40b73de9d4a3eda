#include "base/base.h"
#include "read/private.h"

#include <string.h>

const char *base64_decode(char *text, size_t *length)
{
    static const char alphabet[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    size_t digits = 0, padding = 0, size = 0;
    uint32_t bits = 0;
    for (size_t i = 0; i < *length; i++) {
        const char c = text[i];
        if (c == '=' || char_is_in(c, " \t\r\n")) {
            padding += c == '=';
            continue;
        }
        if (!char_is_in(c, alphabet)) {
            size_t end = i;
            unicode_next(text, *length, &end);
            return string_format("this is not base64, which has no %s; it uses A-Z, a-z, 0-9, + "
                                 "and /, as the command base64 prints them",
                                 unicode_quote(text + i, end - i));
        }
        if (padding > 0)
            return "this is not base64, where '=' can stand only at the end";
        bits = (bits & 0xff) << 6 | (uint32_t)(strchr(alphabet, c) - alphabet);
        if (digits++ % 4 != 0)
            text[size++] = (char)(bits >> (8 - digits * 2 % 8) % 8 & 0xff);
    }
    if (padding > 2 || (digits + padding) % 4 != 0)
        return "this is not base64, which comes in groups of four characters, with one or two '=' "
               "to fill the last";
    text[ *length = size] = '\0';
    return NULL;
}
