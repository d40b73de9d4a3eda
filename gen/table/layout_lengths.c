/*
 * Layout fks with the key's length as level one. Each length is a bucket with a function and a
 * width of its own. A bucket of k keys needs about k^2/16 slots, so this serves only while the
 * slots stay linear in the keys.
 */
#include "base/mem.h"
#include "table/levels.h"

enum {
    MOST_KEYS = 4096,
    FREE_ROWS = 72, /* lengths, which cost 24 bytes each; past this, one for two keys */
    FREE_SLOTS = 64,
    SLOTS_PER_KEY = 6,
    PACKED_SLOTS_PER_KEY = 3, /* with more, a drawn level one is the smaller */
    SQUARES_PER_SLOT = 24,    /* more than the draws below can fit */
    UNBIASED_ROWS = 4,        /* worth keeping empty to spare the lookup a subtraction */
    ODDS = 4096,              /* a width is tried only if one draw in this many should pass */
    DRAWS = 4 * ODDS,
};

static bool is_packed(const struct keyset *set)
{
    return set->settings.goal == GOAL_SIZE;
}

static uint32_t least_length(const struct keyset *set)
{
    return is_packed(set) || set->shortest > UNBIASED_ROWS ? (uint32_t)set->shortest : 0;
}

static uint32_t row_count(const struct keyset *set)
{
    return (uint32_t)set->longest - least_length(set) + 2;
}

bool layout_lengths_may_serve(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    return settings->layout == LAYOUT_FKS && settings->level_one == LEVEL_ONE_AUTO &&
           settings->key_type == KEY_STRING && set->count <= MOST_KEYS &&
           (row_count(set) <= FREE_ROWS || row_count(set) <= set->count / 2);
}

/* Takes the first draw that passes at the least width, so one more key changes one bucket. */
static bool place(struct levels *levels, uint32_t b, uint32_t most_slots)
{
    struct table *table = levels->build->table;
    const bool packed = is_packed(table->set);
    const uint32_t k = table->buckets[b].size;
    for (uint32_t width = packed ? k : power_of_two_from(k < 2 ? 2 : k);
         table->slot_count + width <= most_slots; width += packed ? 1 + width / 16 : width) {
        if (levels_are_likely_to_fit(k, width, ODDS) &&
            levels_draw(levels, b, width, DRAWS, &table->functions[b])) {
            levels_place(levels, b, &table->functions[b], width);
            return true;
        }
    }
    return false;
}

/* A text with a key's words, but a length that no key has, has one of these two as its y. */
struct impostor {
    uint32_t y[2];
};

static struct impostor impostor_of(const struct table *table, uint32_t row)
{
    const struct keyword *key = &table->set->keys[row];
    const struct words own = words_of(table->set, key, table->digest.reading);
    const struct words twin = words_of_twin(table->set, key, table->digest.reading);
    return (struct impostor){
        {digest_words(&table->digest, &own), digest_words(&table->digest, &twin)}};
}

static bool share_a_y(struct impostor a, struct impostor b)
{
    return a.y[0] == b.y[0] || a.y[0] == b.y[1] || a.y[1] == b.y[0] || a.y[1] == b.y[1];
}

static bool leads_to(const struct hash *function, struct impostor impostor, uint32_t slot)
{
    for (size_t i = 0; i < COUNT_OF(impostor.y); i++) {
        if (hash_slot(function, impostor.y[i], 2) != slot ||
            hash_exact_slot(function, impostor.y[i], 2) != slot)
            return false;
    }
    return true;
}

/*
 * Gives the lengths with no key two shared slots, which name two keys crosswise: the words of each
 * lead to the other's slot. So no text matches there, and no lookup has to compare lengths.
 */
static bool cross(struct levels *levels)
{
    struct table *table = levels->build->table;
    const struct impostor first = impostor_of(table, 0);
    uint32_t other = 1;
    while (other < table->set->count && share_a_y(first, impostor_of(table, other)))
        other++;
    if (other == table->set->count)
        return false;
    const struct impostor second = impostor_of(table, other);
    struct hash function;
    uint32_t slot, draws = 0;
    do {
        if (draws++ == DRAWS)
            return false;
        function = hash_draw(table->scheme, &levels->build->first_stream);
        slot = hash_slot(&function, first.y[0], 2);
    } while (!leads_to(&function, first, slot) || !leads_to(&function, second, 1 - slot));

    levels_append_slots(levels, 2)[slot] = other;
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        if (table->buckets[b].size == 0) {
            table->buckets[b].width = 2;
            table->functions[b] = function;
        }
    }
    return true;
}

static bool fill(struct build *build)
{
    struct table *table = build->table;
    const struct keyset *set = table->set;
    const bool packed = is_packed(set);
    const uint32_t most_slots =
        FREE_SLOTS + build->count * (packed ? PACKED_SLOTS_PER_KEY : SLOTS_PER_KEY);
    struct levels levels;
    levels_begin(&levels, build, row_count(set));
    table->form = packed ? FORM_LENGTHS_PACKED : FORM_LENGTHS;
    table->levels = 2;
    table->least_length = least_length(set);
    table->square_bound = (uint64_t)SQUARES_PER_SLOT * most_slots;
    table->first_draws = 1;
    table->function_count = table->bucket_count;
    table->functions = mem_zeroed(table->function_count, sizeof *table->functions);
    if (packed && table->scheme == SCHEME_SCALED)
        table->scheme = SCHEME_NARROW;
    for (uint32_t i = 0; i < build->count; i++)
        levels.bucket_of[i] = build->digits[i].x - table->least_length;

    bool done = levels_sort(&levels) && (packed || cross(&levels));
    for (uint32_t b = 0; b < table->bucket_count && done; b++) {
        struct bucket *bucket = &table->buckets[b];
        bucket->function = b;
        if (bucket->size > 0) {
            done = place(&levels, b, most_slots);
        } else if (packed) {
            bucket->start = table->slot_count;
            table->functions[b].scheme = table->scheme;
        }
    }
    levels_end(&levels);
    return done;
}

const struct layout layout_lengths = {.style = STYLE_BY_LENGTH, .fill = fill};
