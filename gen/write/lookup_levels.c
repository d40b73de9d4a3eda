/* The functions, buckets and slots. Each layout's template takes the ones that it needs. */
#include "base/mem.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <inttypes.h>

enum { PRIME_DIGITS = 10 };

static size_t function_size(const struct table *table)
{
    return table->scheme == SCHEME_SCALED ? sizeof(struct fks_pair) : sizeof(uint64_t);
}

static uint32_t last_position(const struct table *table)
{
    return (uint32_t)table->set->count - 1;
}

/* `width` lines the numbers up in a table. */
static void print_function(struct text *out, const struct emitter *emitter, const struct hash *hash,
                           int width)
{
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        text_format(out, "0x%016" PRIx64, hash->a);
    else if (hash->scheme == SCHEME_MODULO)
        text_format(out, "%*" PRIu64 ", %*" PRIu64, width, hash->a, width, hash->b);
    else
        text_format(out, "FKS_PAIR(%*" PRIu64 ", %*" PRIu64 ", %s_fks_p)", width, hash->a, width,
                    hash->b, emitter->prefix);
}

static void print_even_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    struct text *out = emitter->out;
    const size_t digits = decimal_width(last_position(table));
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        text_put(out, "    {");
        print_function(out, emitter, &table->functions[bucket->function], PRIME_DIGITS);
        for (uint32_t i = 0; i < bucket->width; i++) {
            text_put(out, i == 0 ? ", {" : i % 16 == 0 ? ",\n        " : ", ");
            text_number(out, table->slots[bucket->start + i], digits);
        }
        text_put(out, "}},");
        rows_end(out, b);
    }
    lookup_count_bytes(emitter, table->bucket_count * function_size(table) +
                                    table->slot_count * ctext_unsigned_size(last_position(table)));
}

/* Neither a start nor an m of the classic layout passes this. */
static uint32_t highest_start(const struct table *table)
{
    return table->slot_count > table->bucket_count ? table->slot_count : table->bucket_count;
}

static void print_classic_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    struct text *out = emitter->out;
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        text_put(out, "    {");
        print_function(out, emitter, &table->functions[bucket->function], PRIME_DIGITS);
        text_format(out, ", %2" PRIu32 ", %*" PRIu32 "},", bucket->width,
                    (int)decimal_width(table->slot_count), bucket->start);
        rows_end(out, b);
    }
    const size_t alignment = table->scheme == SCHEME_MODULO ? 4 : 8;
    const size_t members = function_size(table) + 2 * ctext_unsigned_size(highest_start(table));
    lookup_count_bytes(emitter,
                       table->bucket_count * ((members + alignment - 1) / alignment * alignment));
}

static void print_functions(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t i = 0; i < table->function_count; i++) {
        text_put(emitter->out, "    ");
        print_function(emitter->out, emitter, &table->functions[i], PRIME_DIGITS);
        text_char(emitter->out, ',');
        rows_end(emitter->out, i);
    }
    lookup_count_bytes(emitter, table->function_count * function_size(table));
}

static void print_choices(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *choices = mem_zeroed(table->bucket_count, sizeof *choices);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        choices[b] = table->buckets[b].function;
    lookup_count_bytes(emitter, rows_numbers(emitter->out, choices, table->bucket_count,
                                             table->function_count - 1));
    mem_release(choices);
}

static void print_starts(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *starts = mem_zeroed(table->bucket_count + 1, sizeof *starts);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        starts[b + 1] = table->buckets[b].start + table->buckets[b].width;
    lookup_count_bytes(
        emitter, rows_numbers(emitter->out, starts, table->bucket_count + 1, highest_start(table)));
    mem_release(starts);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    lookup_count_bytes(
        emitter, rows_numbers(emitter->out, table->slots, table->slot_count, last_position(table)));
}

/* A count that is a power of two, and its logarithm. */
static void add_size(struct emitter *emitter, const char *name, const char *bits_name,
                     uint32_t size)
{
    unsigned bits = 0;
    while (size >> bits > 1)
        bits++;
    gap_number(emitter, name, size);
    gap_number(emitter, bits_name, bits);
}

void levels_add_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool shifts = table->scheme == SCHEME_MULTIPLY_SHIFT;
    gap_text(emitter, "place", table->template_name);
    gap_flag(emitter, "multiply_shift", shifts);
    gap_text(emitter, "hash", shifts ? "fks_multiply_shift" : "fks_carter_wegman");
    gap_text(emitter, "function_type", shifts ? "uint64_t" : "struct fks_pair");
    /* The textbook digest is mod p whatever the family. */
    gap_number(emitter, "p", hash_prime(shifts ? SCHEME_MODULO : table->scheme));

    struct text first = {0};
    print_function(&first, emitter, &table->first, 0);
    gap_text(emitter, "classic_level1",
             string_format("{%s, %" PRIu32 ", 0}", first.bytes, table->bucket_count));
    gap_text(emitter, "level1", text_finish(&first));

    add_size(emitter, "bucket_count", "bucket_bits", table->bucket_count);
    add_size(emitter, "slot_count", "slot_bits", table->slot_count);
    add_size(emitter, "width", "width_bits", table->bucket_count ? table->buckets[0].width : 0);
    gap_number(emitter, "function_count", table->function_count);
    gap_text(emitter, "slot_type", ctext_unsigned_type(last_position(table)));
    gap_text(emitter, "start_type", ctext_unsigned_type(highest_start(table)));
    gap_block(emitter, "even_buckets", print_even_buckets);
    gap_block(emitter, "classic_buckets", print_classic_buckets);
    gap_block(emitter, "functions", print_functions);
    gap_block(emitter, "choices", print_choices);
    gap_block(emitter, "starts", print_starts);
    gap_block(emitter, "slots", print_slots);
}
