/*
 * Layout fks with a drawn level one and a few keys a bucket. Every bucket has its own function and
 * the same number of slots, which spares the lookup a dependent load.
 */
#include "table/private.h"

enum {
    LOAD = 6, /* keys a bucket, at most, on average */
    NARROWEST = 8,
    WIDEST = 64,
    SPLITS_PER_WIDTH = 32,
    ODDS = 512, /* a width is tried only if one draw in this many should pass */
    DRAWS = 16 * ODDS,
};

static bool place_all(struct levels *levels, uint32_t width)
{
    struct table *table = levels->build->table;
    levels_own_functions(table);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        if (!levels_place(levels, b, width, DRAWS, &table->functions[b]))
            return false;
    }
    return true;
}

/*
 * Takes the first draw that passes. One more key can only make a draw fail, and seldom does, so an
 * appended keyword mostly changes its own bucket and no other.
 */
static bool fill(struct build *build)
{
    struct levels levels;
    levels_begin_loaded(&levels, build, LOAD);
    bool done = false;
    for (uint32_t width = NARROWEST; width <= WIDEST && !done; width *= 2) {
        for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++)
            done = levels_split(&levels) && levels_are_likely_to_fit(levels.largest, width, ODDS) &&
                   place_all(&levels, width);
    }
    levels_end(&levels);
    return done;
}

const struct layout layout_even = {FORM_EVEN, STYLE_FAST, .fill = fill};
