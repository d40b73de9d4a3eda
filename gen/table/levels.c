/* The steps of the FKS construction, which the layouts put together in their own ways. */
#include "table/private.h"

uint32_t power_of_two_from(uint64_t n)
{
    INVARIANT(n <= UINT32_C(1) << 31);
    uint32_t power = 1;
    while (power < n)
        power *= 2;
    return power;
}

void levels_begin(struct levels *levels, struct build *build, uint32_t bucket_count)
{
    struct table *table = build->table;
    *levels = (struct levels){
        .build = build,
        .members = mem_zeroed(build->count, sizeof *levels->members),
        .bucket_of = mem_zeroed(build->count, sizeof *levels->bucket_of),
        .first_member = mem_zeroed(bucket_count, sizeof *levels->first_member),
    };
    mem_release(table->buckets);
    table->buckets = mem_zeroed(bucket_count, sizeof *table->buckets);
    table->bucket_count = bucket_count;
    table->slot_count = 0;
    table->buckets[0].size = build->count;
    for (uint32_t i = 0; i < build->count; i++)
        levels->members[i] = (struct member){i + 1, build->xys[i].y};
}

void levels_begin_loaded(struct levels *levels, struct build *build, uint32_t load)
{
    struct table *table = build->table;
    const uint64_t n = build->count;
    const uint32_t m = power_of_two_from(n <= load ? 2 : (n + load - 1) / load);
    levels_begin(levels, build, m);
    table->levels = 2;
    /* Twice what a universal family gives on average, so that over half of the draws pass. */
    table->square_bound = 2 * (n + (n * (n - 1) + m - 1) / m);
}

void levels_begin_by_length(struct levels *levels, struct build *build, uint32_t bucket_count)
{
    struct table *table = build->table;
    levels_begin(levels, build, bucket_count);
    table->levels = 2;
    table->first_draws = 1;
    for (uint32_t i = 0; i < build->count; i++)
        levels->bucket_of[i] = build->xys[i].x - table->least_length;
}

void levels_own_functions(struct table *table)
{
    mem_release(table->functions);
    table->function_count = table->bucket_count;
    table->functions = mem_zeroed(table->function_count, sizeof *table->functions);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        table->functions[b].scheme = table->scheme;
        table->buckets[b].function = b;
    }
}

void levels_end(struct levels *levels)
{
    mem_release(levels->members);
    mem_release(levels->bucket_of);
    mem_release(levels->first_member);
    mem_release(levels->marks);
}

void levels_end_flat(struct levels *levels)
{
    struct table *table = levels->build->table;
    table->levels = 1;
    table->first_draws = table->second_draws;
    table->second_draws = table->bucket_count = 0;
    levels_end(levels);
}

bool levels_split(struct levels *levels)
{
    struct build *build = levels->build;
    struct table *table = build->table;
    table->first = hash_draw(table->scheme, &build->first_stream);
    table->first_draws++;
    for (uint32_t i = 0; i < build->count; i++) {
        progress_step("choosing level one", i, build->count);
        const uint32_t x = build->xys[i].x;
        levels->bucket_of[i] = hash_slot(&table->first, x, table->bucket_count);
        if (levels->bucket_of[i] != hash_exact_slot(&table->first, x, table->bucket_count))
            return false;
    }
    return levels_sort(levels);
}

bool levels_sort(struct levels *levels)
{
    const struct build *build = levels->build;
    struct table *table = build->table;
    table->slot_count = 0;
    memset(table->buckets, 0, table->bucket_count * sizeof *table->buckets);
    for (uint32_t i = 0; i < build->count; i++)
        table->buckets[levels->bucket_of[i]].size++;
    table->square_sum = levels->largest = 0;
    for (uint32_t b = 0, end = 0; b < table->bucket_count; b++) {
        const uint32_t size = table->buckets[b].size;
        table->square_sum += (uint64_t)size * size;
        levels->largest = size > levels->largest ? size : levels->largest;
        end += size;
        levels->first_member[b] = end; /* counted back down to the bucket's start, below */
    }
    if (table->square_sum >= table->square_bound)
        return false;
    for (uint32_t i = 0; i < build->count; i++)
        levels->members[--levels->first_member[levels->bucket_of[i]]] =
            (struct member){i + 1, build->xys[i].y};
    return true;
}

bool levels_are_likely_to_fit(uint32_t k, uint32_t width, uint64_t odds)
{
    if (k > width)
        return false;
    uint64_t chance = UINT64_C(1) << 32;
    for (uint32_t i = 0; i < k; i++)
        chance = chance * (width - i) / width;
    return chance * odds >= UINT64_C(1) << 32;
}

/* Most tests are of a few slots and fail, so this one is worth running with no branch. */
static bool collides_in_word(const struct member *members, uint32_t size,
                             const struct hash *function, uint32_t width)
{
    uint64_t taken = 0, twice = 0;
    for (uint32_t i = 0; i < size; i++) {
        const uint64_t bit = UINT64_C(1) << hash_slot(function, members[i].y, width);
        twice |= taken & bit;
        taken |= bit;
    }
    return twice != 0;
}

static bool collides_in_marks(struct levels *levels, const struct member *members, uint32_t size,
                              const struct hash *function, uint32_t width)
{
    if (width > levels->mark_capacity) {
        mem_release(levels->marks);
        levels->mark_capacity = 2 * (size_t)width;
        levels->marks = mem_zeroed(levels->mark_capacity, sizeof *levels->marks);
    }
    const uint64_t test = ++levels->tests;
    for (uint32_t i = 0; i < size; i++) {
        uint64_t *mark = &levels->marks[hash_slot(function, members[i].y, width)];
        if (*mark == test)
            return true;
        *mark = test;
    }
    return false;
}

static bool separates(struct levels *levels, uint32_t bucket, const struct hash *function,
                      uint32_t width)
{
    const struct member *members = levels->members + levels->first_member[bucket];
    const uint32_t size = levels->build->table->buckets[bucket].size;
    if (width <= 64 ? collides_in_word(members, size, function, width)
                    : collides_in_marks(levels, members, size, function, width))
        return false;
    for (uint32_t i = 0; i < size; i++) {
        const uint32_t y = members[i].y;
        if (hash_slot(function, y, width) != hash_exact_slot(function, y, width))
            return false;
    }
    return true;
}

uint32_t *levels_append_slots(struct levels *levels, uint32_t width)
{
    struct table *table = levels->build->table;
    table->slots = mem_reserve(table->slots, &levels->slot_capacity,
                               (size_t)table->slot_count + width, sizeof *table->slots);
    uint32_t *slots = table->slots + table->slot_count;
    table->slot_count += width;
    memset(slots, 0, width * sizeof *slots);
    return slots;
}

static void fill_slots(struct levels *levels, uint32_t bucket, const struct hash *function,
                       uint32_t width)
{
    struct table *table = levels->build->table;
    progress_step("choosing level two", bucket, table->bucket_count);
    table->buckets[bucket].start = table->slot_count;
    table->buckets[bucket].width = width;
    uint32_t *slots = levels_append_slots(levels, width);
    const struct member *members = levels->members + levels->first_member[bucket];
    const uint32_t size = table->buckets[bucket].size;
    for (uint32_t i = 0; i < size; i++)
        slots[hash_slot(function, members[i].y, width)] = members[i].row;
}

bool levels_place(struct levels *levels, uint32_t bucket, uint32_t width, uint32_t most_draws,
                  struct hash *function)
{
    struct table *table = levels->build->table;
    struct random stream = random_stream(levels->build->second_seed, bucket);
    for (uint32_t draws = 0; draws < most_draws; draws++) {
        *function = hash_draw(table->scheme, &stream);
        table->second_draws += table->buckets[bucket].size > 0;
        if (separates(levels, bucket, function, width)) {
            fill_slots(levels, bucket, function, width);
            return true;
        }
    }
    return false;
}
