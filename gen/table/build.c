/* Which lookup and which layout a set gets, and the Las Vegas loop that fills its table. */
#include "base/base.h"
#include "set/set.h"
#include "table/private.h"

enum {
    MOST_SMALL_KEYS = 4096,    /* beyond this, the bytes of a key matter more than a load */
    MOST_FLAT_INTEGERS = 40,   /* which take fewer bytes without a level one */
    LONGEST_PADDED = UINT8_MAX /* a bucket holds its offsets in bytes */
};

/* What the bits of a shared slot can hold. With more keys, their words make too large a file. */
enum { MOST_STORED_KEYS = (1 << 18) - 1, LONGEST_STORED_KEY = (1 << 14) - 1 };

/* Whether a large set takes more bytes with its words in the slots than with its text. */
static bool words_are_larger(const struct keyset *set)
{
    enum { TEXT_CODE_BYTES = 256 };
    const size_t count = words_needed(set, false), slots = set->count + set->count / 16;
    size_t text = set->count, between = 0;
    for (size_t i = 0; i < set->count; i++) {
        text += set->keys[i].length;
        between += words_between(set, &set->keys[i], count);
    }
    text += set->count * (text > UINT16_MAX ? 4 : 2);
    const size_t as_words =
        slots * (count * WORD_BYTES + 4) + between * WORD_BYTES + (between > 0 ? set->count : 0);
    const size_t as_text = slots * (set->count > UINT16_MAX ? 4 : 2) + TEXT_CODE_BYTES +
                           (functions_need(&set->settings, NEEDS_KEYS) ? 0 : text);
    return as_words > as_text;
}

static bool fits_in_slots(const struct keyset *set)
{
    return set->count <= MOST_STORED_KEYS && set->longest <= LONGEST_STORED_KEY;
}

/* The keywords' text is in bytes, so 16-bit units cannot be compared with it a word at a time. */
static bool stores_words(const struct keyset *set, enum form form)
{
    const bool may_save = set->settings.goal == GOAL_SIZE && !set->settings.is_utf16;
    return form != FORM_SHARED || (fits_in_slots(set) && !(may_save && words_are_larger(set)));
}

static enum lookup lookup_for(const struct keyset *set, const struct layout *layout)
{
    if (set->settings.key_type != KEY_STRING)
        return LOOKUP_INTEGER;
    if (layout->form == FORM_CLASSIC || layout->form == FORM_PICKED)
        return LOOKUP_PLAIN;
    if (layout->form == FORM_SMALL)
        return LOOKUP_BYTES;
    return layout == &layout_padded ? LOOKUP_PADDED : LOOKUP_WORDS;
}

static enum scheme scheme_for(const struct keyset *set, enum form form)
{
    if (set->settings.family == FAMILY_MULTIPLY_SHIFT)
        return form == FORM_SMALL ? SCHEME_SMALL_SHIFT : SCHEME_MULTIPLY_SHIFT;
    if (form == FORM_CLASSIC || form == FORM_PICKED)
        return form == FORM_CLASSIC ? SCHEME_MODULO : SCHEME_SMALL_MODULO;
    return form == FORM_SMALL ? SCHEME_SMALL_SCALED : SCHEME_SCALED;
}

static void begin(struct table *table, const struct layout *layout)
{
    const struct keyset *set = table->set;
    *table = (struct table){table->input, set, lookup_for(set, layout), layout->form,
                            .scheme = scheme_for(set, layout->form)};
    table->stores_words = table->lookup == LOOKUP_WORDS && stores_words(set, layout->form);
    search_begin(&table->digest, layout->style);
    size_t *count = &table->digest.word_count;
    if (table->lookup == LOOKUP_WORDS || table->lookup == LOOKUP_PADDED)
        *count = words_needed(set, table->digest.by_length);
    if (*count > 2 && table->lookup == LOOKUP_PADDED)
        *count = MOST_WORDS; /* it compares two at a time */
    else if (*count > 2 && !table->stores_words)
        *count = 2; /* it reads the text as well as the key */
}

/* Whether the layout took the set. Given `refusal`, it is tried with one digest after another. */
static bool fill(struct table *table, const struct layout *layout, const char **refusal)
{
    const struct keyset *set = table->set;
    struct digits *digits = mem_zeroed(set->count, sizeof *digits);
    struct build build = {.table = table, .digits = digits, .count = (uint32_t)set->count};
    struct random seeds = {set->settings.seed};
    bool done = false;
    begin(table, layout);
    while (search_digest(&table->digest, set, random_next(&seeds), digits)) {
        build.first_stream = (struct random){random_next(&seeds)};
        build.second_seed = random_next(&seeds);
        done = layout->fill(&build);
        if (done || !refusal || build.refusal)
            break;
    }
    if (refusal)
        *refusal = build.refusal;
    mem_release(digits);
    return done;
}

static bool may_choose(const struct keyset *set)
{
    return set->settings.layout == LAYOUT_FKS && set->settings.level_one == LEVEL_ONE_AUTO;
}

static bool may_go_by_length(const struct keyset *set)
{
    return may_choose(set) && set->settings.key_type == KEY_STRING && set->count <= MOST_SMALL_KEYS;
}

static bool is_tiny(const struct keyset *set)
{
    return may_choose(set) && set->settings.key_type != KEY_STRING &&
           set->count <= MOST_FLAT_INTEGERS;
}

static bool fill_small(struct table *table)
{
    const struct keyset *set = table->set;
    if (set->count > MOST_SMALL_KEYS)
        return false;
    if (set->settings.layout != LAYOUT_FKS)
        return set->settings.layout == LAYOUT_FLAT && fill(table, &layout_small_flat, NULL);
    return (is_tiny(set) && fill(table, &layout_small_flat, NULL)) ||
           (may_go_by_length(set) && fill(table, &layout_small_lengths, NULL)) ||
           fill(table, &layout_small_drawn, NULL);
}

/* The padded lookup serves a file that needs no other. */
static bool wants_padded(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    return !settings->is_utf16 && set->longest <= LONGEST_PADDED &&
           functions_need(settings, NEEDS_ANY_LOOKUP) &&
           !functions_need(settings, NEEDS_SAFE_LOOKUP);
}

/* Tries the layouts that suit the goal best, which some sets are beyond. */
static bool fill_best(struct table *table)
{
    const struct keyset *set = table->set;
    if (set->settings.goal == GOAL_SIZE && !units_are_wide(set))
        return fill_small(table);
    if (set->settings.goal == GOAL_CLARITY)
        return is_tiny(set) ? fill(table, &layout_classic_flat, NULL)
                            : may_go_by_length(set) && set->shortest > 0 &&
                                  fill(table, &layout_picked, NULL);
    return may_go_by_length(set) && ((wants_padded(set) && fill(table, &layout_padded, NULL)) ||
                                     fill(table, &layout_lengths, NULL));
}

/* By the setting `layout`: the textbook's form of it, which tells the keys of any set apart. */
static const struct layout *const sure_layouts[LAYOUT_COUNT] = {
    [LAYOUT_FKS] = &layout_classic,
    [LAYOUT_FLAT] = &layout_classic_flat,
    [LAYOUT_CLASSIC] = &layout_classic,
    [LAYOUT_DIRECT] = &layout_direct,
};

static const struct layout *usual_layout(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    if (settings->goal != GOAL_CLARITY && settings->layout == LAYOUT_FLAT)
        return &layout_flat;
    if (settings->goal == GOAL_CLARITY || settings->layout != LAYOUT_FKS)
        return sure_layouts[settings->layout];
    if (set->count <= MOST_SMALL_KEYS && (settings->goal == GOAL_SPEED || settings->is_utf16))
        return &layout_even;
    return settings->is_utf16 && !fits_in_slots(set) ? &layout_classic : &layout_shared;
}

bool table_build(struct table *table, const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const struct layout *sure = sure_layouts[settings->layout];
    const char *refusal = settings->layout == LAYOUT_FKS ? NULL : sure->refuse(set);
    *table = (struct table){.input = set, .set = units_of(set)};
    if (!refusal && set->count > 0 && !fill_best(table) &&
        !fill(table, usual_layout(table->set), &refusal) && !refusal)
        fill(table, sure, &refusal);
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
