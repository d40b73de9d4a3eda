/* Checks a finished table against its keys, and prints its figures for --stats. */
#include "table/table.h"

#include <inttypes.h>

const char *const lookup_names[LOOKUP_COUNT] = {
    [LOOKUP_EMPTY] = "empty", [LOOKUP_WORDS] = "words", [LOOKUP_PADDED] = "padded",
    [LOOKUP_BYTES] = "bytes", [LOOKUP_PLAIN] = "plain", [LOOKUP_INTEGER] = "integer",
};

const char *const form_names[FORM_COUNT] = {
    [FORM_LENGTHS] = "lengths", [FORM_EVEN] = "even",     [FORM_SHARED] = "shared",
    [FORM_SMALL] = "small",     [FORM_FLAT] = "flat",     [FORM_CLASSIC] = "classic",
    [FORM_PICKED] = "picked",   [FORM_DIRECT] = "direct",
};

static uint32_t slot_of(const struct table *table, struct xy xy)
{
    if (table->levels == 0)
        return xy.x < table->slot_count ? xy.x : 0;
    if (table->levels == 1)
        return hash_slot(&table->first, xy.x, table->slot_count);
    const struct bucket *bucket =
        &table->buckets[table->digest.by_length
                            ? xy.x - table->least_length
                            : hash_slot(&table->first, xy.x, table->bucket_count)];
    if (bucket->width == 0)
        return 0;
    return bucket->start + hash_slot(&table->functions[bucket->function], xy.y, bucket->width);
}

/* Hashing a batch before looking any of it up lets the cache misses of a large table overlap. */
bool table_verify(const struct table *table)
{
    enum { BATCH = 256 };
    const struct keyset *set = table->set;
    struct xy xys[BATCH];
    for (size_t start = 0; start < set->count; start += BATCH) {
        const size_t count = set->count - start < BATCH ? set->count - start : BATCH;
        for (size_t i = 0; i < count; i++) {
            progress_step("verifying", start + i, set->count);
            xys[i] = digest_key(&table->digest, set, &set->keys[start + i]);
        }
        for (size_t i = 0; i < count; i++) {
            if (table->slots[slot_of(table, xys[i])] != start + i + 1)
                return false;
        }
    }
    return !table->trie.nodes || trie_verify(&table->trie, table->input);
}

static void print_histogram(const struct table *table, FILE *stream)
{
    uint32_t *counts = mem_zeroed(table->set->count + 1, sizeof *counts);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        counts[table->buckets[b].size]++;
    for (size_t size = 0; size <= table->set->count; size++) {
        if (counts[size] > 0)
            fprintf(stream, "  of size %-3zu      %" PRIu32 "\n", size, counts[size]);
    }
    mem_release(counts);
}

void table_print_stats(const struct table *table, size_t bytes, FILE *stream)
{
    const struct keyset *set = table->set;
    progress_clear();
    fprintf(stream, "layout             %s\n",
            setting_table[SETTING_LAYOUT].choices[set->settings.layout]);
    fprintf(stream, "lookup             %s\n", lookup_names[table->lookup]);
    fprintf(stream, "seed               %" PRIu64 "\n", set->settings.seed);
    fprintf(stream, "keys               %zu\n", set->count);
    if (table->levels == 2)
        fprintf(stream, "level one          %s\n", table->digest.by_length ? "length" : "random");
    fprintf(stream, "buckets            %" PRIu32 "\n", table->bucket_count);
    if (table->levels == 2) {
        print_histogram(table, stream);
        fprintf(stream, "sum of squares     %" PRIu64 " (bound %" PRIu64 ")\n", table->square_sum,
                table->square_bound);
    }
    fprintf(stream, "slots              %" PRIu32 "\n", table->slot_count);
    fprintf(stream, "table bytes        %zu (%.1f per key)\n", bytes,
            set->count ? (double)bytes / (double)set->count : 0.0);
    if (table->levels > 0) {
        fprintf(stream, "draws, digest      %zu\n", table->digest.draws);
        fprintf(stream, "draws, level one   %" PRIu64 "\n", table->first_draws);
    }
    if (table->levels > 1)
        fprintf(stream, "draws, level two   %" PRIu64 "\n", table->second_draws);
}
