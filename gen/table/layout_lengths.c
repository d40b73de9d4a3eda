/*
 * Layout fks with the key's length as level one. Each length is a bucket with a function and a
 * width of its own. A bucket of k keys needs about k^2/16 slots, so this serves only while the
 * slots stay linear in the keys.
 */
#include "table/private.h"

enum {
    FREE_ROWS = 72, /* lengths, which cost 24 bytes each; past this, one for two keys */
    FREE_SLOTS = 64,
    SLOTS_PER_KEY = 6,
    SQUARES_PER_SLOT = 24, /* more than the draws below can fit */
    UNBIASED_ROWS = 4,     /* worth keeping empty to spare the lookup a subtraction */
    ODDS = 4096,           /* a width is tried only if one draw in this many should pass */
    DRAWS = 4 * ODDS,
};

/* Takes the first draw that passes at the least width, so one more key changes one bucket. */
static bool place(struct levels *levels, uint32_t b, uint32_t most_slots)
{
    struct table *table = levels->build->table;
    const uint32_t k = table->buckets[b].size;
    for (uint32_t width = power_of_two_from(k < 2 ? 2 : k); table->slot_count + width <= most_slots;
         width *= 2) {
        if (levels_are_likely_to_fit(k, width, ODDS) &&
            levels_place(levels, b, width, DRAWS, &table->functions[b]))
            return true;
    }
    return false;
}

/*
 * A bucket with no key leads to slot 0, which stays empty. The last is one of those, for any other
 * length, unless the lookup tests the length first.
 */
static bool fill(struct build *build)
{
    struct table *table = build->table;
    const struct keyset *set = table->set;
    const uint32_t most_slots = FREE_SLOTS + build->count * SLOTS_PER_KEY;
    const bool tests_length = table->form == FORM_PICKED;
    table->least_length =
        tests_length || set->shortest > UNBIASED_ROWS ? (uint32_t)set->shortest : 0;
    const uint32_t rows = (uint32_t)set->longest - table->least_length + (tests_length ? 1 : 2);
    if (rows > FREE_ROWS && rows > build->count / 2)
        return false;

    struct levels levels;
    levels_begin_by_length(&levels, build, rows);
    table->square_bound = (uint64_t)SQUARES_PER_SLOT * most_slots;
    bool done = levels_sort(&levels);
    levels_own_functions(table);
    levels_append_slots(&levels, 1);
    for (uint32_t b = 0; b < table->bucket_count && done; b++)
        done = table->buckets[b].size == 0 || place(&levels, b, most_slots);
    levels_end(&levels);
    return done;
}

const struct layout layout_lengths = {FORM_LENGTHS, STYLE_BY_LENGTH, .fill = fill};
const struct layout layout_padded = {FORM_LENGTHS, STYLE_PADDED, .fill = fill};
const struct layout layout_picked = {FORM_PICKED, STYLE_PICKS, .fill = fill};
