/*
 * The default layout, with a drawn level one and a few keys a bucket. The even form gives every
 * bucket its own function and the same number of slots, which spares the lookup two dependent
 * loads. The packed form gives each bucket as few slots as it can and a function from a shared pool.
 * Large sets of strings take the form of layout_shared.c.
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
    levels_begin_loaded(&levels, build, EVEN_LOAD);
    table->form = FORM_EVEN;
    table->function_count = table->bucket_count;
    table->functions = mem_zeroed(table->function_count, sizeof *table->functions);
    bool done = false;
    for (uint32_t width = NARROWEST; width <= WIDEST && !done; width *= 2) {
        for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++)
            done = levels_split(&levels) &&
                   levels_are_likely_to_fit(levels.largest, width, EVEN_ODDS) &&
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
        if (!levels_are_likely_to_fit((uint32_t)k, width, PACKED_ODDS))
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
    levels_begin_loaded(&levels, build, PACKED_LOAD);
    table->form = FORM_PACKED;
    const uint32_t wanted = power_of_two_from(build->count / KEYS_PER_POOLED_FUNCTION);
    levels_draw_pool(build, wanted < SMALLEST_POOL  ? SMALLEST_POOL
                            : wanted > LARGEST_POOL ? LARGEST_POOL
                                                    : wanted);

    bool done = false;
    for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++) {
        done = levels_split(&levels);
        for (uint32_t b = 0; b < table->bucket_count && done; b++)
            done = place_tightly(&levels, b);
    }
    levels_end(&levels);
    return done;
}

static void plan(struct table *table)
{
    const struct keyset *set = table->set;
    table->stores_words =
        table->stores_words && (set->count <= MOST_EVEN_KEYS || layout_shared_may_serve(set));
}

static bool fill(struct build *build)
{
    if (!build->table->stores_words)
        return fill_packed(build);
    const bool is_small = build->count <= MOST_EVEN_KEYS;
    return (is_small ? fill_even(build) : layout_shared_fill(build)) || fill_packed(build);
}

const struct layout layout_fks = {.style = STYLE_FAST, .plan = plan, .fill = fill};
