/*
 * Fills the table of a large set. The buckets' second-level tables are laid over one another: every
 * bucket hashes into all the slots, and takes the first pooled function that sends its keys to free
 * ones. A lookup then needs only one byte from its bucket.
 */
#include "table/private.h"

enum {
    LOAD = 2,   /* keys a bucket, at most, on average */
    POOL = 256, /* so that a byte names a function */
    KEYS_PER_SPARE =
        16,       /* slots left free, without which the last buckets would find no function */
    LARGEST = 64, /* bucket; a draw with a larger one is hopeless */
    SPLITS = 32,
};

struct overlay {
    struct levels levels;
    uint64_t *taken; /* a bit for each slot */
};

static void flip(uint64_t *bits, uint32_t slot)
{
    bits[slot / 64] ^= UINT64_C(1) << slot % 64;
}

/* Takes a slot for each member, or none. */
static bool try_function(struct overlay *overlay, const struct member *members, uint32_t size,
                         const struct hash *function)
{
    struct table *table = overlay->levels.build->table;
    uint32_t slots[LARGEST], count = 0;
    for (; count < size; count++) {
        slots[count] = hash_slot(function, members[count].y, table->slot_count);
        if (overlay->taken[slots[count] / 64] >> slots[count] % 64 & 1)
            break;
        flip(overlay->taken, slots[count]);
    }
    bool fits = count == size;
    for (uint32_t i = 0; i < count && fits; i++)
        fits = slots[i] == hash_exact_slot(function, members[i].y, table->slot_count);
    for (uint32_t i = 0; i < count; i++) {
        if (fits)
            table->slots[slots[i]] = members[i].row;
        else
            flip(overlay->taken, slots[i]);
    }
    return fits;
}

static bool place(struct overlay *overlay, uint32_t b)
{
    const struct levels *levels = &overlay->levels;
    struct table *table = levels->build->table;
    struct bucket *bucket = &table->buckets[b];
    for (bucket->function = 0; bucket->function < POOL; bucket->function++) {
        table->second_draws++;
        if (try_function(overlay, levels->members + levels->first_member[b], bucket->size,
                         &table->functions[bucket->function]))
            return true;
    }
    return false;
}

/* The large buckets go first, while most slots are free. */
static bool place_all(struct overlay *overlay, uint32_t slot_count)
{
    struct table *table = overlay->levels.build->table;
    bool done = true;
    levels_append_slots(&overlay->levels, slot_count);
    overlay->taken = mem_zeroed(slot_count / 64 + 1, sizeof *overlay->taken);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        table->buckets[b].width = slot_count;
    for (uint32_t size = overlay->levels.largest, placed = 0; size > 0 && done; size--) {
        for (uint32_t b = 0; b < table->bucket_count && done; b++) {
            if (table->buckets[b].size == size) {
                progress_step("choosing level two", placed++, table->bucket_count);
                done = place(overlay, b);
            }
        }
    }
    mem_release(overlay->taken);
    return done;
}

static void draw_pool(struct build *build)
{
    struct table *table = build->table;
    struct random stream = {build->second_seed};
    table->function_count = POOL;
    table->functions = mem_zeroed(POOL, sizeof *table->functions);
    for (uint32_t i = 0; i < POOL; i++)
        table->functions[i] = hash_draw(table->scheme, &stream);
}

bool fill_shared(struct build *build)
{
    struct overlay overlay;
    levels_begin_loaded(&overlay.levels, build, LOAD);
    draw_pool(build);
    bool done = false;
    uint32_t slot_count = build->count;
    for (int i = 0; i < SPLITS && !done; i++) {
        if (!levels_split(&overlay.levels) || overlay.levels.largest > LARGEST)
            continue;
        slot_count += build->count / KEYS_PER_SPARE + 1;
        done = place_all(&overlay, slot_count);
    }
    levels_end(&overlay.levels);
    return done;
}
