#include "base/base.h"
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
