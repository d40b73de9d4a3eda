#include "base/base.h"

#include <inttypes.h>

static uint32_t feed(const uint32_t *table, uint32_t crc, unsigned char byte)
{
    return crc << 8 ^ table[crc >> 24 ^ byte];
}

const char *checksum_of(const struct text *text)
{
    uint32_t table[256], crc = 0;
    for (uint32_t byte = 0; byte < COUNT_OF(table); byte++) {
        table[byte] = byte << 24;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] << 1 ^ (table[byte] >> 31 ? UINT32_C(0x04c11db7) : 0);
    }
    size_t size = 0;
    for (size_t i = 0; i < text->length; i++) {
        if (text->bytes[i] != '\r') {
            crc = feed(table, crc, (unsigned char)text->bytes[i]);
            size++;
        }
    }
    for (size_t rest = size; rest > 0; rest >>= 8)
        crc = feed(table, crc, (unsigned char)rest);
    return string_format("%" PRIu32 " %zu", ~crc, size);
}
