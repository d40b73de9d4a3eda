/* The keywords of a set: adding them, reading integer keys, and finding the ones that are equal. */
#include "set/set.h"

#include "fks.h"
#include "fks_dict.h"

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

struct keyword *keyset_add(struct keyset *set, struct source *source, size_t place,
                           const char *text, size_t length)
{
    progress_step("reading", place, source->text.length);
    if (length > LIMIT_KEY_LENGTH) {
        source_error(source, place, "this keyword has %zu bytes; the limit is %d", length,
                     LIMIT_KEY_LENGTH);
        return NULL;
    }
    if (set->count == LIMIT_KEYS) {
        source_error(source, place, "too many keywords; the limit is %d", LIMIT_KEYS);
        return NULL;
    }
    if (set->count == 0 || length < set->shortest)
        set->shortest = length;
    if (length > set->longest)
        set->longest = length;
    set->keys = mem_reserve(set->keys, &set->capacity, set->count + 1, sizeof *set->keys);
    set->keys[set->count] = (struct keyword){
        .text = mem_copy(text, length), .length = (uint32_t)length, .place = (uint32_t)place};
    return &set->keys[set->count++];
}

size_t keyset_keyword_count(const struct keyset *set)
{
    return set->count - set->alias_count;
}

size_t keyset_owner(const struct keyset *set, size_t row)
{
    const size_t keywords = keyset_keyword_count(set);
    return row < keywords ? row : set->owners[row - keywords];
}

bool keyset_is_hopeless(const struct keyset *set, const struct source *source)
{
    return source_saturated(source) || (set->count == LIMIT_KEYS && source_failed(source));
}

void keyset_refuse_group(struct source *source, size_t place, const char *group)
{
    source_error(source, place,
                 "keywords cannot be nested in groups; write one list of records, such as - {key: "
                 "..., group: %s}, and declare the field: fields: [{name: group, type: string}]",
                 unicode_quote_string(group));
}

/* Keys are equal when these bytes are. `scratch` holds them where the key itself does not. */
static const char *identify(const struct keyset *set, const struct keyword *key,
                            struct text *scratch, size_t *length)
{
    const bool is_integer = set->settings.key_type != KEY_STRING;
    *length = is_integer ? sizeof key->number : key->length;
    if (!set->settings.ignore_case || is_integer)
        return is_integer ? (const char *)&key->number : key->text;
    scratch->length = 0;
    text_add(scratch, key->text, key->length);
    for (size_t i = 0; i < key->length; i++)
        scratch->bytes[i] = char_lower(key->text[i]);
    return scratch->bytes;
}

/* Keys that differ only between their ends share a cell of the sieve, which costs only time. */
static uint64_t hash_ends(const char *bytes, size_t length)
{
    const uint64_t odd = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t first = 0, last = 0;
    if (length >= sizeof first) {
        first = bytes_load8(bytes);
        last = bytes_load8(bytes + length - sizeof last);
    }
    for (size_t i = 0; length < sizeof first && i < length; i++)
        last = last << 8 | (unsigned char)bytes[i];
    first = (first + length) * odd;
    last ^= last >> 32;
    return ((first ^ first >> 32) + last) * odd;
}

/*
 * A cheap hash first puts each key in a cell of a sieve. A key that is alone in its cell has no
 * duplicate, so most keys of a large set never cost the dictionary an allocation or a cache miss.
 */
uint32_t *keyset_find_firsts(const struct keyset *set)
{
    enum { CELLS_PER_KEY = 16, CELLS_PER_BYTE = 4 };
    const uint64_t cell_count = (uint64_t)CELLS_PER_KEY * set->count;
    /* A cell has one bit for a first key, and the bit four above it for a second. */
    uint8_t *sieve = mem_zeroed(set->count, CELLS_PER_KEY / CELLS_PER_BYTE);
    uint32_t *firsts = mem_zeroed(set->count, sizeof *firsts); /* at first, their cells */
    struct text scratch = {0};
    struct fks_dict seen;
    size_t length;
    fks_dict_init(&seen, set->settings.seed);
    for (size_t i = 0; i < set->count; i++) {
        progress_step("looking for duplicates", i, set->count);
        const char *identity = identify(set, &set->keys[i], &scratch, &length);
        firsts[i] = (uint32_t)fks_scale(hash_ends(identity, length), cell_count);
    }
    for (size_t i = 0; i < set->count; i++) {
        uint8_t *cells = &sieve[firsts[i] / CELLS_PER_BYTE];
        const unsigned bit = 1U << firsts[i] % CELLS_PER_BYTE;
        *cells = (uint8_t)(*cells | bit | (*cells & bit) << CELLS_PER_BYTE);
    }
    for (size_t i = 0; i < set->count; i++) {
        const bool is_alone =
            (sieve[firsts[i] / CELLS_PER_BYTE] >> (CELLS_PER_BYTE + firsts[i] % CELLS_PER_BYTE) &
             1) == 0;
        firsts[i] = (uint32_t)i;
        if (is_alone)
            continue;
        const char *identity = identify(set, &set->keys[i], &scratch, &length);
        struct fks_dict_entry *entry;
        if (fks_dict_insert(&seen, identity, length, &entry) == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        if (!entry->value)
            entry->value = &set->keys[i];
        firsts[i] = (uint32_t)((const struct keyword *)entry->value - set->keys);
    }
    fks_dict_clear(&seen);
    mem_release(sieve);
    return firsts;
}

uint64_t keyset_lowest_number(const struct keyset *set)
{
    const uint64_t sign = number_type_is_signed(set->settings.key_type) ? UINT64_C(1) << 63 : 0;
    uint64_t lowest = UINT64_MAX;
    for (size_t i = 0; i < set->count; i++) {
        if ((set->keys[i].number ^ sign) < lowest)
            lowest = set->keys[i].number ^ sign;
    }
    return lowest ^ sign;
}

static struct attribute *find_attribute(struct attribute *attribute, const char *name)
{
    while (attribute && !string_equal(attribute->name, name))
        attribute = attribute->next;
    return attribute;
}

const struct attribute *keyword_attribute(const struct keyword *key, const char *name)
{
    return find_attribute(key->attributes, name);
}

struct attribute *keyword_attribute_to_change(struct keyword *key, const char *name)
{
    return find_attribute(key->attributes, name);
}

const char *keyword_quote(const struct keyword *key)
{
    return unicode_quote(key->text, key->length);
}

const struct attribute *keyword_addition(const struct settings *settings, const struct keyword *key,
                                         const char *name)
{
    const struct attribute *attribute = keyword_attribute(key, name);
    return attribute && !settings_have_field(settings, name) ? attribute : NULL;
}

const char *keyword_condition(const struct settings *settings, const struct keyword *key)
{
    const struct attribute *when = keyword_addition(settings, key, "when");
    return when ? when->text : NULL;
}

bool keyset_has_conditions(const struct keyset *set)
{
    for (size_t i = 0; set->has_attributes && i < keyset_keyword_count(set); i++) {
        if (keyword_condition(&set->settings, &set->keys[i]))
            return true;
    }
    return false;
}
