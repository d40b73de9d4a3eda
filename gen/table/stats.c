#include "base/base.h"
#include "table/table.h"

#include <inttypes.h>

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
