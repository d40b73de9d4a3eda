/* One level: the smallest table in which a bounded number of draws finds no collision. */
#include "table/private.h"

enum {
    MOST_SLOTS = 65536,
    MOST_KEYS = 4096, /* only keys in arithmetic progression, or near it, get past about 1,100 */
    DRAWS = 32768,
    HOPELESS_DRAWS = 64,
    HOPELESS_PAIRS = 14, /* colliding pairs expected of one draw: e^-14 of the draws have none */
};

static const char *too_large(size_t count)
{
    return string_format("cannot fit these %zu keys in its limit of %d slots; use layout fks",
                         count, MOST_SLOTS);
}

static const char *refuse(const struct keyset *set)
{
    return set->count > MOST_KEYS ? too_large(set->count) : NULL;
}

static bool fill(struct build *build)
{
    struct table *table = build->table;
    const uint64_t n = build->count;
    struct levels levels;
    levels_begin(&levels, build, 1);
    bool done = false;
    for (uint32_t m = power_of_two_from(n < 2 ? 2 : n); m <= MOST_SLOTS && !done; m *= 2) {
        const bool hopeless = n * (n - 1) / 2 > (uint64_t)m * HOPELESS_PAIRS;
        done = levels_place(&levels, 0, m, hopeless ? HOPELESS_DRAWS : DRAWS, &table->first);
    }
    levels_end_flat(&levels);
    if (!done)
        build->refusal = too_large(n);
    return done;
}

const struct layout layout_flat = {FORM_FLAT, STYLE_FAST, .refuse = refuse, .fill = fill};
const struct layout layout_classic_flat = {FORM_CLASSIC, STYLE_TEXTBOOK, .refuse = refuse,
                                           .fill = fill};
