#include "base/base.h"
#include "set/set.h"

#include <inttypes.h>

bool number_type_is_signed(enum key_type type)
{
    return type == KEY_INT32 || type == KEY_INT64;
}

size_t number_type_size(enum key_type type)
{
    return type == KEY_UINT32 || type == KEY_INT32 ? 4 : 8;
}

const char *number_parse(const char *text, size_t length, enum key_type type, uint64_t *value)
{
    static const char malformed[] = "is not an integer; write it in decimal, or in hex after 0x";
    const bool negative = length > 0 && text[0] == '-';
    size_t start = negative || (length > 0 && text[0] == '+');
    const bool hex = length - start > 2 && text[start] == '0' && char_lower(text[start + 1]) == 'x';
    const uint64_t base = hex ? 16 : 10;
    start += hex ? 2 : 0;
    if (start == length)
        return malformed;

    uint64_t magnitude = 0;
    bool overflow = false;
    for (size_t i = start; i < length; i++) {
        const int digit = char_hex_value(text[i]);
        if (digit < 0 || (uint64_t)digit >= base)
            return malformed;
        overflow = overflow || magnitude > (UINT64_MAX - (uint64_t)digit) / base;
        magnitude = magnitude * base + (uint64_t)digit;
    }
    if (!hex && text[start] == '0' && length - start > 1)
        return "could be octal or decimal; drop the leading zero, or write it in hex after 0x";

    const bool is_signed = number_type_is_signed(type);
    const uint64_t highest = UINT64_MAX >> (64 - 8 * number_type_size(type) + is_signed);
    const uint64_t lowest_magnitude = is_signed ? highest + 1 : 0;
    if (overflow || magnitude > (negative ? lowest_magnitude : highest))
        return string_format("is outside the range of %s, %s%" PRIu64 " to %" PRIu64,
                             setting_table[SETTING_KEY_TYPE].choices[type], is_signed ? "-" : "",
                             lowest_magnitude, highest);
    *value = negative ? 0 - magnitude : magnitude;
    return NULL;
}
