/* Reads a key as the emitted lookups do: as units of 8 or 16 bits, and as 64-bit words. */
#include "table/table.h"

static void add_unit(struct text *units, uint32_t unit)
{
    text_char(units, (char)(unit & 0xff));
    text_char(units, (char)(unit >> 8));
}

static void add_character(struct text *units, uint32_t code, const struct settings *settings)
{
    if (code < 0x80 && settings->ignore_case)
        code = (uint32_t)char_lower((char)code);
    if (!settings->is_utf16) {
        text_char(units, (char)code);
    } else if (code <= 0xffff) {
        add_unit(units, code);
    } else {
        add_unit(units, 0xd800 + ((code - 0x10000) >> 10));
        add_unit(units, 0xdc00 + (code & 0x3ff));
    }
}

const struct keyset *units_of(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    if (!settings->ignore_case && !settings->is_utf16)
        return set;
    struct keyset *copy = mem_zeroed(1, sizeof *copy);
    struct text units = {0};
    *copy = *set;
    copy->keys = mem_zeroed(set->count, sizeof *copy->keys);
    copy->longest = 0;
    for (size_t i = 0; i < set->count; i++) {
        struct keyword key = set->keys[i];
        units.length = 0;
        for (size_t next = 0; next < key.length;)
            add_character(&units,
                          settings->is_utf16 ? unicode_next(key.text, key.length, &next)
                                             : (unsigned char)key.text[next++],
                          settings);
        key.text = units.length ? mem_copy(units.bytes, units.length) : "";
        key.length = (uint32_t)(units.length / units_size(set, 1));
        copy->keys[i] = key;
        copy->shortest = key.length < copy->shortest ? key.length : copy->shortest;
        copy->longest = key.length > copy->longest ? key.length : copy->longest;
    }
    mem_release(units.bytes);
    return copy;
}

bool units_are_wide(const struct keyset *set)
{
    for (size_t i = 0; set->settings.is_utf16 && i < set->count; i++) {
        for (size_t j = 0; j < set->keys[i].length; j++) {
            if (units_at(set, &set->keys[i], j) >= 0x80)
                return true;
        }
    }
    return false;
}

/*
 * Finding a long keyword mispredicts a branch, which costs what this many lookups spend on one more
 * word. A table by length is small, so a word costs it less. One more word changes every keyword's
 * line, which a single long keyword is not worth.
 */
enum { KEYS_PER_LONG_KEY = 16, KEYS_PER_LONG_KEY_BY_LENGTH = 40 };

bool words_load(const struct keyset *set, size_t count, size_t size)
{
    const size_t unit = units_size(set, 1);
    if (size < unit || (size > unit && size > units_size(set, set->longest)))
        return false;
    return units_size(set, set->shortest) < 2 * size || (size == 4 && count == 1);
}

struct words words_of(const struct keyset *set, const struct keyword *key, size_t count)
{
    const size_t size = units_size(set, key->length);
    const char *start = key->text, *end = start + size;
    struct words words = {.head = size >= 2 ? (uint32_t)bytes_load2(start) : 0};
    if (size >= 4) {
        words.head = (uint32_t)bytes_load4(start);
        words.tail = (uint32_t)bytes_load4(end - 4);
    } else if (size >= 1 && !set->settings.is_utf16) {
        words.tail = (uint32_t)(unsigned char)end[-1] << 24;
    }
    words.word[0] = size >= 8 ? bytes_load8(start) : words.head;
    words.word[1] = size >= 8 ? bytes_load8(end - 8) : (uint64_t)words.tail << 32;
    if (count == 1)
        words.word[0] = words.head | (uint64_t)words.tail << 32;
    if (count > 2 && size >= 16) {
        words.word[2] = bytes_load8(start + 8);
        words.word[3] = bytes_load8(end - 16);
    }
    return words;
}

bool words_fall_short(const struct keyset *set, size_t length, size_t count)
{
    return units_size(set, length) > count * WORD_BYTES;
}

static bool cover_most(const struct keyset *set, size_t count, bool by_length)
{
    size_t longer = 0;
    for (size_t i = 0; i < set->count; i++)
        longer += words_fall_short(set, set->keys[i].length, count);
    return longer * (by_length ? KEYS_PER_LONG_KEY_BY_LENGTH : KEYS_PER_LONG_KEY) <= set->count ||
           (longer == 1 && set->count >= KEYS_PER_LONG_KEY);
}

size_t words_needed(const struct keyset *set, bool by_length)
{
    size_t count = words_fall_short(set, set->longest, 1) ? 2 : 1;
    while (count < MOST_WORDS && !cover_most(set, count, by_length))
        count++;
    return count;
}

size_t words_front(size_t count)
{
    return (count + 1) / 2 * WORD_BYTES;
}

size_t words_between(const struct keyset *set, const struct keyword *key, size_t count)
{
    const size_t all = (units_size(set, key->length) + WORD_BYTES - 1) / WORD_BYTES;
    return all > count ? all - count : 0;
}
