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

uint32_t table_candidate(const struct table *table, const struct keyword *key)
{
    const struct digits digits = digest_key(&table->digest, table->set, key);
    if (table->levels == 0)
        return digits.x < table->slot_count ? table->slots[digits.x] : 0;
    if (table->levels == 1)
        return table->slots[hash_slot(&table->first, digits.x, table->slot_count)];
    const struct bucket *bucket =
        &table->buckets[hash_slot(&table->first, digits.x, table->bucket_count)];
    if (bucket->width == 0)
        return 0;
    const struct hash *second = &table->functions[bucket->function];
    return table->slots[bucket->start + hash_slot(second, digits.y, bucket->width)];
}

bool table_verify(const struct table *table)
{
    const struct keyset *set = table->set;
    for (size_t i = 0; i < set->count; i++) {
        progress_step("verifying", i, set->count);
        if (table_candidate(table, &set->keys[i]) != i)
            return false;
    }
    return true;
}

/* The Las Vegas loop. Returns the layout's refusal, or NULL. */
static const char *fill(struct table *table, const struct layout *layout)
{
    const struct keyset *set = table->set;
    struct digits *digits = mem_zeroed(set->count, sizeof *digits);
    struct build build = {.table = table, .digits = digits, .count = (uint32_t)set->count};
    struct random seeds = {set->settings.seed};
    do {
        digest_draw(&table->digest, set, layout->style, random_next(&seeds), digits);
        build.first_stream = (struct random){random_next(&seeds)};
        build.second_seed = random_next(&seeds);
    } while (!layout->fill(&build) && !build.refusal);
    mem_release(digits);
    return build.refusal;
}

bool table_build(struct table *table, const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const struct layout *layout = layouts[settings->layout];
    *table = (struct table){.set = set, .stores_words = settings->goal == GOAL_SPEED};
    table->scheme = settings->family == FAMILY_MULTIPLY_SHIFT ? SCHEME_MULTIPLY_SHIFT
                    : layout->style == STYLE_TEXTBOOK         ? SCHEME_MODULO
                                                              : SCHEME_SCALED;
    const char *refusal = layout->refuse ? layout->refuse(set) : NULL;
    if (!refusal && set->count > 0)
        refusal = fill(table, layout);
    if (refusal) {
        source_error(source, settings_place(settings, SETTING_LAYOUT), "layout %s %s",
                     setting_choices[SETTING_LAYOUT][settings->layout], refusal);
        return false;
    }
    INVARIANT(table_verify(table));
    return true;
}
