/* Which lookup and which layout a set gets, and the Las Vegas loop that fills its table. */
#include "table/build.h"

#include "base/mem.h"
#include "set/functions.h"
#include "table/layout.h"
#include "table/search.h"

enum {
    MOST_SMALL_KEYS = 4096,    /* beyond this, the bytes of a key matter more than a load */
    MOST_FLAT_INTEGERS = 40,   /* which take fewer bytes without a level one */
    LONGEST_PADDED = UINT8_MAX /* a bucket holds its offsets in bytes */
};

/* What the bits of a shared slot can hold. With more keys, their words make too large a file. */
enum { MOST_STORED_KEYS = (1 << 18) - 1, LONGEST_STORED_KEY = (1 << 14) - 1 };

static const struct layout *last_resort(const struct keyset *set)
{
    static const struct layout *const layouts[LAYOUT_COUNT] = {
        [LAYOUT_FKS] = &layout_even,
        [LAYOUT_FLAT] = &layout_flat,
        [LAYOUT_CLASSIC] = &layout_classic,
        [LAYOUT_DIRECT] = &layout_direct,
    };
    const bool is_large = set->settings.layout == LAYOUT_FKS && set->count > MOST_SMALL_KEYS;
    return is_large ? &layout_shared : layouts[set->settings.layout];
}

static void begin(struct table *table, const struct keyset *set, const struct layout *layout)
{
    const struct settings *settings = &set->settings;
    const bool is_small = layout->form == FORM_SMALL;
    *table = (struct table){.set = set, .form = layout->form};
    table->lookup = settings->key_type != KEY_STRING ? LOOKUP_INTEGER
                    : is_small                       ? LOOKUP_BYTES
                    : layout == &layout_padded       ? LOOKUP_PADDED
                                                     : LOOKUP_WORDS;
    if (settings->family == FAMILY_MULTIPLY_SHIFT)
        table->scheme = is_small ? SCHEME_SMALL_SHIFT : SCHEME_MULTIPLY_SHIFT;
    else if (layout->form == FORM_CLASSIC)
        table->scheme = SCHEME_MODULO;
    else
        table->scheme = is_small ? SCHEME_SMALL_SCALED : SCHEME_SCALED;
    table->stores_words = table->lookup == LOOKUP_WORDS && settings->goal == GOAL_SPEED &&
                          layout->form != FORM_CLASSIC &&
                          (layout->form != FORM_SHARED ||
                           (set->count <= MOST_STORED_KEYS && set->longest <= LONGEST_STORED_KEY));
    search_begin(&table->digest, layout->style);
    table->digest.reading = words_plan(set, table->stores_words || table->lookup == LOOKUP_PADDED,
                                       table->digest.by_length);
    if (table->lookup == LOOKUP_PADDED && table->digest.reading.count > 2)
        table->digest.reading.count = MOST_WORDS; /* it compares two at a time */
}

static bool try_once(const struct layout *layout, struct build *build, struct digits *digits,
                     struct random *seeds)
{
    struct table *table = build->table;
    if (!search_digest(&table->digest, table->set, random_next(seeds), digits))
        return false;
    build->first_stream = (struct random){random_next(seeds)};
    build->second_seed = random_next(seeds);
    return layout->fill(build);
}

/* Whether the layout took the set. Given `refusal`, it is tried until it does or says why not. */
static bool fill(struct table *table, const struct keyset *set, const struct layout *layout,
                 const char **refusal)
{
    struct digits *digits = mem_zeroed(set->count, sizeof *digits);
    struct build build = {.table = table, .digits = digits, .count = (uint32_t)set->count};
    struct random seeds = {set->settings.seed};
    bool done;
    begin(table, set, layout);
    do
        done = try_once(layout, &build, digits, &seeds);
    while (!done && refusal && !build.refusal);
    if (refusal)
        *refusal = build.refusal;
    mem_release(digits);
    return done;
}

static bool may_go_by_length(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    return settings->layout == LAYOUT_FKS && settings->level_one == LEVEL_ONE_AUTO &&
           settings->key_type == KEY_STRING && set->count <= MOST_SMALL_KEYS;
}

static bool fill_small(struct table *table, const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    if (settings->layout == LAYOUT_DIRECT || set->count > MOST_SMALL_KEYS)
        return false;
    if (settings->layout == LAYOUT_FLAT)
        return fill(table, set, &layout_small_flat, NULL);
    const bool is_tiny = settings->key_type != KEY_STRING && set->count <= MOST_FLAT_INTEGERS &&
                         settings->level_one == LEVEL_ONE_AUTO;
    return (is_tiny && fill(table, set, &layout_small_flat, NULL)) ||
           (may_go_by_length(set) && fill(table, set, &layout_small_lengths, NULL)) ||
           fill(table, set, &layout_small_drawn, NULL);
}

/*
 * The padded lookup serves a file that needs no other. Beside another it costs a second table, so
 * there it comes only if the input names lookup_padded.
 */
static bool wants_padded(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    if (settings->goal == GOAL_SIZE || !may_go_by_length(set) || set->longest > LONGEST_PADDED)
        return false;
    return functions_need(settings, NEEDS_SAFE_LOOKUP)
               ? settings_have(settings, SETTING_FUNCTIONS) &&
                     functions_need(settings, NEEDS_PADDING)
               : functions_need(settings, NEEDS_ANY_LOOKUP);
}

/* Returns the layout's refusal, or NULL. */
static const char *fill_any(struct table *table, const struct keyset *set)
{
    const char *refusal = NULL;
    struct table *padded = mem_zeroed(1, sizeof *padded);
    const bool has_padded = wants_padded(set) && fill(padded, set, &layout_padded, NULL);
    if (has_padded && !functions_need(&set->settings, NEEDS_SAFE_LOOKUP)) {
        *table = *padded;
        return NULL;
    }
    const bool done = set->settings.goal == GOAL_SIZE
                          ? fill_small(table, set)
                          : may_go_by_length(set) && fill(table, set, &layout_lengths, NULL);
    if (!done)
        fill(table, set, last_resort(set), &refusal);
    table->padded = has_padded ? padded : NULL;
    return refusal;
}

bool table_build(struct table *table, const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const struct layout *layout = last_resort(set);
    *table = (struct table){.set = set};
    const char *refusal = layout->refuse ? layout->refuse(set) : NULL;
    if (!refusal && set->count > 0)
        refusal = fill_any(table, set);
    if (refusal) {
        source_error(source, settings_place(settings, SETTING_LAYOUT), "layout %s %s",
                     settings_show(settings, SETTING_LAYOUT), refusal);
        return false;
    }
    if (functions_need(settings, NEEDS_PREFIXES))
        trie_build(&table->trie, set);
    INVARIANT(table_verify(table));
    return true;
}
