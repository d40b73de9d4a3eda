/*
 * A set as its lookup reads it: in lower case if case is ignored, and in UTF-16LE if the keys are
 * utf16. In such a set a key's `length` counts units, which have one byte or two.
 */
#ifndef TABLE_UNITS_H
#define TABLE_UNITS_H

#include "base/bytes.h"
#include "set/keyset.h"

/* The set itself, where that would change nothing. */
const struct keyset *units_of(const struct keyset *set);

/* How many bytes this many units take. */
static inline size_t units_size(const struct keyset *set, size_t length)
{
    return length << set->settings.is_utf16;
}

static inline uint32_t units_at(const struct keyset *set, const struct keyword *key, size_t i)
{
    return set->settings.is_utf16 ? (uint32_t)bytes_load2(key->text + 2 * i)
                                  : (unsigned char)key->text[i];
}

/* Whether some unit is past ASCII and has 16 bits, so that the keyword's text is no use for it. */
bool units_are_wide(const struct keyset *set);

#endif
