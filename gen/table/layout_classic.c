/* Fredman, Komlos and Szemeredi to the letter: n buckets, and k^2 slots for a bucket of k keys. */
#include "table/private.h"

/* Most draws pass, so this many failures mean that the digits are at fault. */
enum { MOST_DRAWS = 64 };

static const char *refuse(const struct keyset *set)
{
    return set->settings.goal == GOAL_SIZE
               ? "gives each bucket the square of its size, so it cannot optimize for size; drop "
                 "optimize, or use layout fks"
               : NULL;
}

/* Multiply-shift needs a power of two, and twice the room, as it may collide twice as often. */
static uint32_t width_for(enum scheme scheme, uint32_t k)
{
    return scheme == SCHEME_MULTIPLY_SHIFT && k > 1 ? power_of_two_from(2 * (uint64_t)k * k)
                                                    : k * k;
}

static bool place_all(struct levels *levels)
{
    struct table *table = levels->build->table;
    levels_own_functions(table);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const uint32_t width = width_for(table->scheme, table->buckets[b].size);
        if (width > 0 && !levels_place(levels, b, width, MOST_DRAWS, &table->functions[b]))
            return false;
    }
    return true;
}

static bool fill(struct build *build)
{
    struct table *table = build->table;
    const uint32_t n = build->count;
    struct levels levels;
    levels_begin(&levels, build, table->scheme == SCHEME_MULTIPLY_SHIFT ? power_of_two_from(n) : n);
    table->levels = 2;
    table->square_bound = 4 * (uint64_t)n;
    bool done = false;
    for (int i = 0; i < MOST_DRAWS && !done; i++)
        done = levels_split(&levels) && place_all(&levels);
    levels_end(&levels);
    return done;
}

const struct layout layout_classic = {FORM_CLASSIC, STYLE_TEXTBOOK, .refuse = refuse, .fill = fill};
