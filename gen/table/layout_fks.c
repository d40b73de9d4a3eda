/*
 * The default layout: two levels, with a few keys a bucket. It has two forms. The even form gives
 * every bucket its own function and the same number of slots, which spares the lookup two dependent
 * loads. The packed form gives each bucket as few slots as it can and a function from a shared pool.
 */
#include "base/mem.h"
#include "table/levels.h"

enum {
    MOST_EVEN_KEYS = 4096, /* beyond this, bytes a key matter more than a load */
    EVEN_LOAD = 6,         /* keys a bucket, at most, on average */
    PACKED_LOAD = 5,
    NARROWEST = 8,
    WIDEST = 64,
    SPLITS_PER_WIDTH = 32,
    DRAWS_PER_BUCKET = 8192,
    /* A bucket is tried in a width only if one draw in this many should pass. */
    EVEN_ODDS = 512,
    PACKED_ODDS = 48,
    KEYS_PER_POOLED_FUNCTION = 32,
    SMALLEST_POOL = 4,
    LARGEST_POOL = 256, /* so that a byte names a function */
};

static void begin(struct levels *levels, struct build *build, uint32_t load)
{
    struct table *table = build->table;
    const uint64_t n = build->count;
    const uint32_t m = power_of_two_from(n <= load ? 2 : (n + load - 1) / load);
    levels_begin(levels, build, m);
    table->levels = 2;
    /* Twice what a universal family gives on average, so that over half of the draws pass. */
    table->square_bound = 2 * (n + (n * (n - 1) + m - 1) / m);
}

/* Whether k keys thrown into `width` slots all land apart once in `odds` times or more. */
static bool is_likely_to_fit(uint32_t k, uint32_t width, uint64_t odds)
{
    if (k > width)
        return false;
    uint64_t chance = UINT64_C(1) << 32;
    for (uint32_t i = 0; i < k; i++)
        chance = chance * (width - i) / width;
    return chance * odds >= UINT64_C(1) << 32;
}

static bool place_evenly(struct levels *levels, uint32_t width)
{
    struct table *table = levels->build->table;
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        if (!levels_draw(levels, b, width, DRAWS_PER_BUCKET, &table->functions[b]))
            return false;
        levels_place(levels, b, &table->functions[b], width);
        table->buckets[b].function = b;
    }
    return true;
}

/*
 * Takes the first draw that passes. One more key can only make a draw fail, and seldom does, so an
 * appended keyword mostly changes its own bucket and no other.
 */
static bool fill_even(struct build *build)
{
    struct table *table = build->table;
    struct levels levels;
    begin(&levels, build, EVEN_LOAD);
    table->template_name = "place_fks.c";
    table->function_count = table->bucket_count;
    table->functions = mem_zeroed(table->function_count, sizeof *table->functions);
    bool done = false;
    for (uint32_t width = NARROWEST; width <= WIDEST && !done; width *= 2) {
        for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++)
            done = levels_split(&levels) && is_likely_to_fit(levels.largest, width, EVEN_ODDS) &&
                   place_evenly(&levels, width);
    }
    levels_end(&levels);
    return done;
}

/* Widths start at k. From 2k^2 on, each function passes with chance over 1/2 in either family. */
static bool place_tightly(struct levels *levels, uint32_t b)
{
    struct table *table = levels->build->table;
    struct bucket *bucket = &table->buckets[b];
    const uint64_t k = bucket->size;
    for (uint32_t width = k ? (uint32_t)k : 1; width <= 4 * k * k + 1; width += 1 + width / 16) {
        if (!is_likely_to_fit((uint32_t)k, width, PACKED_ODDS))
            continue;
        for (bucket->function = 0; bucket->function < table->function_count; bucket->function++) {
            const struct hash *function = &table->functions[bucket->function];
            table->second_draws += k > 0;
            if (levels_separates(levels, b, function, width)) {
                levels_place(levels, b, function, width);
                return true;
            }
        }
    }
    return false;
}

static bool fill_packed(struct build *build)
{
    struct table *table = build->table;
    struct levels levels;
    begin(&levels, build, PACKED_LOAD);
    table->template_name = "place_fks_packed.c";
    const uint32_t wanted = power_of_two_from(build->count / KEYS_PER_POOLED_FUNCTION);
    table->function_count = wanted < SMALLEST_POOL  ? SMALLEST_POOL
                            : wanted > LARGEST_POOL ? LARGEST_POOL
                                                    : wanted;
    table->functions = mem_zeroed(table->function_count, sizeof *table->functions);
    struct random stream = {build->second_seed};
    for (uint32_t i = 0; i < table->function_count; i++)
        table->functions[i] = hash_draw(table->scheme, &stream);

    bool done = false;
    for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++) {
        done = levels_split(&levels);
        for (uint32_t b = 0; b < table->bucket_count && done; b++)
            done = place_tightly(&levels, b);
    }
    levels_end(&levels);
    return done;
}

static bool fill(struct build *build)
{
    struct table *table = build->table;
    table->stores_words = table->stores_words && build->count <= MOST_EVEN_KEYS;
    return (table->stores_words && fill_even(build)) || fill_packed(build);
}

const struct layout layout_fks = {STYLE_FAST, NULL, fill};
