#include "table/table.h"

#include "base/mem.h"
#include "base/progress.h"
#include "table/layout.h"

static const struct layout *const layouts[LAYOUT_COUNT] = {
    [LAYOUT_FKS] = &layout_fks,
    [LAYOUT_FLAT] = &layout_flat,
    [LAYOUT_CLASSIC] = &layout_classic,
    [LAYOUT_DIRECT] = &layout_direct,
};

bool table_is_by_length(const struct table *table)
{
    return table->digest.style == STYLE_BY_LENGTH;
}

static uint32_t slot_of(const struct table *table, struct digits digits)
{
    if (table->levels == 0)
        return digits.x < table->slot_count ? digits.x : 0;
    if (table->levels == 1)
        return hash_slot(&table->first, digits.x, table->slot_count);
    const struct bucket *bucket =
        &table->buckets[table_is_by_length(table)
                            ? digits.x - table->least_length
                            : hash_slot(&table->first, digits.x, table->bucket_count)];
    if (bucket->width == 0)
        return 0;
    return bucket->start + hash_slot(&table->functions[bucket->function], digits.y, bucket->width);
}

/* Hashing a batch before looking any of it up lets the cache misses of a large table overlap. */
bool table_verify(const struct table *table)
{
    enum { BATCH = 256 };
    const struct keyset *set = table->set;
    struct digits digits[BATCH];
    for (size_t start = 0; start < set->count; start += BATCH) {
        const size_t count = set->count - start < BATCH ? set->count - start : BATCH;
        for (size_t i = 0; i < count; i++) {
            progress_step("verifying", start + i, set->count);
            digits[i] = digest_key(&table->digest, set, &set->keys[start + i]);
        }
        for (size_t i = 0; i < count; i++) {
            if (table->slots[slot_of(table, digits[i])] != start + i)
                return false;
        }
    }
    return !table->trie.nodes || trie_verify(&table->trie, set);
}

static void begin(struct table *table, const struct keyset *set, const struct layout *layout)
{
    const struct settings *settings = &set->settings;
    *table = (struct table){.set = set, .stores_words = settings->goal == GOAL_SPEED};
    table->scheme = settings->family == FAMILY_MULTIPLY_SHIFT ? SCHEME_MULTIPLY_SHIFT
                    : layout->style == STYLE_TEXTBOOK         ? SCHEME_MODULO
                                                              : SCHEME_SCALED;
    if (layout->plan)
        layout->plan(table);
    table->digest.style = layout->style;
    table->digest.reading = words_plan(set, table->stores_words, table_is_by_length(table));
}

static bool try_once(const struct layout *layout, struct build *build, struct digits *digits,
                     struct random *seeds)
{
    struct table *table = build->table;
    if (!digest_draw(&table->digest, table->set, random_next(seeds), digits))
        return false;
    build->first_stream = (struct random){random_next(seeds)};
    build->second_seed = random_next(seeds);
    return layout->fill(build);
}

/* The Las Vegas loop. Returns the layout's refusal, or NULL. */
static const char *fill(struct table *table, const struct keyset *set, const struct layout *layout)
{
    struct digits *digits = mem_zeroed(set->count, sizeof *digits);
    struct build build = {.table = table, .digits = digits, .count = (uint32_t)set->count};
    struct random seeds = {set->settings.seed}, length_seeds = seeds;
    begin(table, set, &layout_lengths);
    if (!layout_lengths_may_serve(set) ||
        !try_once(&layout_lengths, &build, digits, &length_seeds)) {
        begin(table, set, layout);
        while (!try_once(layout, &build, digits, &seeds) && !build.refusal)
            continue;
    }
    mem_release(digits);
    return build.refusal;
}

bool table_build(struct table *table, const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const struct layout *layout = layouts[settings->layout];
    *table = (struct table){.set = set};
    const char *refusal = layout->refuse ? layout->refuse(set) : NULL;
    if (!refusal && set->count > 0)
        refusal = fill(table, set, layout);
    if (refusal) {
        source_error(source, settings_place(settings, SETTING_LAYOUT), "layout %s %s",
                     setting_choices[SETTING_LAYOUT][settings->layout], refusal);
        return false;
    }
    if (settings_want(settings, FUNCTION_PREFIX))
        trie_build(&table->trie, set);
    INVARIANT(table_verify(table));
    return true;
}
