/*
 * Fills the tables of `optimize: size`, with 16-bit functions. Each bucket has a function of its own
 * and as few slots as it can. Level one is the key's length, or is drawn, or is left out.
 */
#include "table/private.h"

enum {
    LOAD = 10,   /* keys a drawn bucket, at most, on average */
    ODDS = 2048, /* a width is tried only if one draw in this many should pass */
    DRAWS = 2 * ODDS,
    SPLITS = 8,
    MOST_SLOTS = 16384, /* of a flat table; past this, few draws are exact in 16 bits */
    BUCKET_BYTES = 6,
    LEVEL_ONE_BYTES = 96, /* of code, which a table by length does without */
    SQUARES_PER_SLOT = 24 /* more than the draws can fit */
};

static bool place(struct levels *levels, uint32_t b, uint32_t most_slots, struct hash *function)
{
    struct table *table = levels->build->table;
    const uint32_t k = table->buckets[b].size;
    table->buckets[b].start = table->slot_count;
    for (uint32_t width = k; k > 0 && table->slot_count + width <= most_slots;
         width += 1 + width / 16) {
        if (levels_are_likely_to_fit(k, width, ODDS) &&
            levels_place(levels, b, width, DRAWS, function))
            return true;
    }
    return k == 0;
}

/* A bucket with no slots reads the next one's first, so one more slot follows the last. */
static bool place_all(struct levels *levels, uint32_t most_slots)
{
    struct table *table = levels->build->table;
    levels_own_functions(table);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        if (!place(levels, b, most_slots, &table->functions[b]))
            return false;
    }
    levels_append_slots(levels, 1);
    return true;
}

/* Serves only within the bytes that a drawn level one would take. */
bool fill_small_by_length(struct build *build)
{
    struct table *table = build->table;
    const uint32_t n = build->count, slot_bytes = n > UINT8_MAX ? 2 : 1;
    const uint32_t drawn_bytes = LEVEL_ONE_BYTES + n * slot_bytes * 5 / 4 + n * 3 / 4;
    table->least_length = (uint32_t)table->set->shortest;
    const uint32_t rows = (uint32_t)table->set->longest - table->least_length + 1;
    const uint32_t bucket_bytes = rows * (BUCKET_BYTES + (uint32_t)table->digest.place_count);
    if (bucket_bytes >= drawn_bytes)
        return false;

    const uint32_t most_slots = (drawn_bytes - bucket_bytes) / slot_bytes;
    struct levels levels;
    levels_begin_by_length(&levels, build, rows);
    table->square_bound = (uint64_t)SQUARES_PER_SLOT * most_slots;
    const bool done = levels_sort(&levels) && place_all(&levels, most_slots);
    levels_end(&levels);
    return done;
}

bool fill_small_drawn(struct build *build)
{
    struct levels levels;
    levels_begin_loaded(&levels, build, LOAD);
    bool done = false;
    for (int splits = 0, draws = 0; splits < SPLITS && draws < DRAWS && !done; draws++) {
        if (levels_split(&levels)) {
            done = place_all(&levels, 2 * build->count + LOAD);
            splits++;
        }
    }
    levels_end(&levels);
    return done;
}

bool fill_small_flat(struct build *build)
{
    struct levels levels;
    levels_begin(&levels, build, 1);
    const bool done = place(&levels, 0, MOST_SLOTS, &build->table->first);
    levels_end_flat(&levels);
    return done;
}
