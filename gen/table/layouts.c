/*
 * Fills a table's buckets and slots, in each of the usual ways. layout_small.c and layout_shared.c
 * have the ways for `optimize: size` and for large sets, and build.c chooses among them all.
 */
#include "table/private.h"

#include <inttypes.h>

/* Takes the first draw that passes at the least width, so one more key changes one bucket. */
static bool place_length(struct levels *levels, uint32_t b, uint32_t most_slots)
{
    enum { ODDS = 4096 /* a width is tried only if one draw in this many should pass */ };
    struct table *table = levels->build->table;
    const uint32_t k = table->buckets[b].size;
    for (uint32_t width = power_of_two_from(k < 2 ? 2 : k); table->slot_count + width <= most_slots;
         width *= 2) {
        if (levels_are_likely_to_fit(k, width, ODDS) &&
            levels_place(levels, b, width, 4 * ODDS, &table->functions[b]))
            return true;
    }
    return false;
}

/* A few empty buckets at the start spare the lookup a subtraction. The plain ones are cheap. */
static uint32_t least_length(const struct table *table)
{
    enum { EMPTY_BUCKETS = 4 };
    const struct keyset *set = table->set;
    const bool subtracts = table->form == FORM_PICKED ? set->longest > LONGEST_STAND_IN_KEY
                                                      : set->shortest > EMPTY_BUCKETS;
    return subtracts ? (uint32_t)set->shortest : 0;
}

/*
 * Level one is the key's length. Each length is a bucket with a function and a width of its own. A
 * bucket of k keys needs about k^2/16 slots, so this serves only while the slots stay linear in the
 * keys. A bucket with no key leads to slot 0, which stays empty. The last bucket is one of those,
 * and takes every other length.
 */
bool fill_by_length(struct build *build)
{
    enum {
        FREE_BUCKETS = 72, /* past this, there may be one for every two keys */
        FREE_SLOTS = 64,
        SLOTS_PER_KEY = 6,
        SQUARES_PER_SLOT = 24, /* more than the draws can fit */
    };
    struct table *table = build->table;
    const uint32_t most_slots = FREE_SLOTS + build->count * SLOTS_PER_KEY;
    table->least_length = least_length(table);
    const uint32_t bucket_count = (uint32_t)table->set->longest - table->least_length + 2;
    if (bucket_count > FREE_BUCKETS && bucket_count > build->count / 2)
        return false;

    struct levels levels;
    levels_begin_by_length(&levels, build, bucket_count);
    table->square_bound = (uint64_t)SQUARES_PER_SLOT * most_slots;
    bool done = levels_sort(&levels);
    levels_own_functions(table);
    levels_append_slots(&levels, 1);
    for (uint32_t b = 0; b < table->bucket_count && done; b++)
        done = table->buckets[b].size == 0 || place_length(&levels, b, most_slots);
    levels_end(&levels);
    return done;
}

static bool place_evenly(struct levels *levels, uint32_t width)
{
    enum { ODDS = 512 /* a width is tried only if one draw in this many should pass */ };
    struct table *table = levels->build->table;
    if (!levels_are_likely_to_fit(levels->largest, width, ODDS))
        return false;
    levels_own_functions(table);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        if (!levels_place(levels, b, width, 16 * ODDS, &table->functions[b]))
            return false;
    }
    return true;
}

/*
 * Level one is drawn, with a few keys to a bucket. Every bucket has its own function and the same
 * number of slots, which spares the lookup a dependent load. The first draw that passes is taken.
 * One more key seldom makes that draw fail, so it mostly changes its own bucket and no other.
 */
bool fill_even(struct build *build)
{
    enum { KEYS_PER_BUCKET = 6, NARROWEST = 8, WIDEST = 64, SPLITS_PER_WIDTH = 32 };
    struct levels levels;
    levels_begin_loaded(&levels, build, KEYS_PER_BUCKET);
    bool done = false;
    for (uint32_t width = NARROWEST; width <= WIDEST && !done; width *= 2) {
        for (int i = 0; i < SPLITS_PER_WIDTH && !done; i++)
            done = levels_split(&levels) && place_evenly(&levels, width);
    }
    levels_end(&levels);
    return done;
}

/* Only keys in arithmetic progression, or near it, fit a flat table past about 1,100. */
enum { MOST_FLAT_SLOTS = 65536, MOST_FLAT_KEYS = 4096 };

static const char *too_large_for_flat(size_t count)
{
    return string_format("cannot fit these %zu keys in its limit of %d slots; use layout fks",
                         count, MOST_FLAT_SLOTS);
}

/* One level: the smallest table in which a bounded number of draws finds no collision. */
bool fill_flat(struct build *build)
{
    enum {
        DRAWS = 32768,
        HOPELESS_DRAWS = 64,
        HOPELESS_PAIRS =
            14, /* colliding pairs expected of one draw: e^-14 of the draws have none */
    };
    struct table *table = build->table;
    const uint64_t n = build->count;
    struct levels levels;
    levels_begin(&levels, build, 1);
    bool done = false;
    for (uint32_t m = power_of_two_from(n < 2 ? 2 : n); m <= MOST_FLAT_SLOTS && !done; m *= 2) {
        const bool hopeless = n * (n - 1) / 2 > (uint64_t)m * HOPELESS_PAIRS;
        done = levels_place(&levels, 0, m, hopeless ? HOPELESS_DRAWS : DRAWS, &table->first);
    }
    levels_end_flat(&levels);
    if (!done)
        build->refusal = too_large_for_flat(n);
    return done;
}

/* Most draws pass, so this many failures mean that the digest is at fault. */
enum { CLASSIC_DRAWS = 64 };

/* Multiply-shift needs a power of two, and twice the room, as it may collide twice as often. */
static uint32_t classic_width(enum scheme scheme, uint32_t k)
{
    return scheme == SCHEME_MULTIPLY_SHIFT && k > 1 ? power_of_two_from(2 * (uint64_t)k * k)
                                                    : k * k;
}

static bool place_classically(struct levels *levels)
{
    struct table *table = levels->build->table;
    levels_own_functions(table);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const uint32_t width = classic_width(table->scheme, table->buckets[b].size);
        if (width > 0 && !levels_place(levels, b, width, CLASSIC_DRAWS, &table->functions[b]))
            return false;
    }
    return true;
}

/* Fredman, Komlos and Szemeredi to the letter: n buckets, and k^2 slots for a bucket of k keys. */
bool fill_classic(struct build *build)
{
    struct table *table = build->table;
    const uint32_t n = build->count;
    struct levels levels;
    levels_begin(&levels, build, table->scheme == SCHEME_MULTIPLY_SHIFT ? power_of_two_from(n) : n);
    table->levels = 2;
    table->square_bound = 4 * (uint64_t)n;
    bool done = false;
    for (int i = 0; i < CLASSIC_DRAWS && !done; i++)
        done = levels_split(&levels) && place_classically(&levels);
    levels_end(&levels);
    return done;
}

/* The highest key less the lowest. */
static uint64_t range_of(const struct keyset *set)
{
    const uint64_t lowest = keyset_lowest_number(set);
    uint64_t most = 0;
    for (size_t i = 0; i < set->count; i++) {
        if (set->keys[i].number - lowest > most)
            most = set->keys[i].number - lowest;
    }
    return most;
}

/* Integer keys in a dense range index the slots themselves. */
bool fill_direct(struct build *build)
{
    struct table *table = build->table;
    table->slot_count = (uint32_t)range_of(table->set) + 1;
    table->slots = mem_zeroed(table->slot_count, sizeof *table->slots);
    for (uint32_t i = 0; i < build->count; i++)
        table->slots[build->xys[i].x] = i + 1;
    return true;
}

static const char *refuse_direct(const struct keyset *set)
{
    enum { FREE_SLOTS = 256 /* any range this small is dense */, MOST_SLOTS_PER_KEY = 8 };
    if (set->settings.key_type == KEY_STRING)
        return "needs integer keys; set key_type, or use layout fks";
    if (set->settings.family != FAMILY_CARTER_WEGMAN)
        return "does not hash, so it has no family to choose; drop family";
    const uint64_t range = range_of(set);
    if (range >= FREE_SLOTS && range >= (uint64_t)MOST_SLOTS_PER_KEY * set->count)
        return string_format("needs dense keys, but these %zu lie up to %" PRIu64 " apart, and the "
                             "limit is %d slots or %d a key; use layout fks",
                             set->count, range, FREE_SLOTS, MOST_SLOTS_PER_KEY);
    return NULL;
}

const char *layout_refusal(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    if (settings->layout == LAYOUT_FLAT && set->count > MOST_FLAT_KEYS)
        return too_large_for_flat(set->count);
    if (settings->layout == LAYOUT_CLASSIC && settings->goal == GOAL_SIZE)
        return "gives each bucket the square of its size, so it cannot optimize for size; drop "
               "optimize, or use layout fks";
    return settings->layout == LAYOUT_DIRECT ? refuse_direct(set) : NULL;
}
