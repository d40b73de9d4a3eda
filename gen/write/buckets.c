#include "write/buckets.h"

#include "base/mem.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/rows.h"

#include <inttypes.h>

enum { PRIME_DIGITS = 10, CROSSED_PER_ROW = 4 };

unsigned buckets_shift(uint32_t size)
{
    unsigned shift = 64;
    for (; size > 1; size /= 2)
        shift--;
    return shift;
}

static size_t function_size(const struct table *table)
{
    return table->scheme == SCHEME_SCALED ? sizeof(struct fks_pair) : sizeof(uint64_t);
}

/* The size of a struct that starts with a function. */
static size_t bucket_size(const struct table *table, size_t other_members)
{
    const size_t alignment =
        table->scheme == SCHEME_MODULO || table->scheme == SCHEME_NARROW ? 4 : 8;
    return (function_size(table) + other_members + alignment - 1) / alignment * alignment;
}

static uint32_t last_row(const struct table *table)
{
    return (uint32_t)table->set->count - 1;
}

/* Neither a start nor an m passes this. */
static uint32_t highest_start(const struct table *table)
{
    return table->form == FORM_CLASSIC && table->bucket_count > table->slot_count
               ? table->bucket_count
               : table->slot_count;
}

static uint32_t highest_rank(const struct table *table)
{
    uint32_t largest = 1;
    for (uint32_t b = 0; b < table->bucket_count; b++)
        largest = table->buckets[b].size > largest ? table->buckets[b].size : largest;
    return largest - 1;
}

/* `width` lines the numbers up in a table. */
static const char *function_text(struct emitter *emitter, const struct hash *hash, int width)
{
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        return string_format("0x%016" PRIx64, hash->a);
    const char *pair = string_format("%*" PRIu64 ", %*" PRIu64, width, hash->a, width, hash->b);
    if (hash->scheme != SCHEME_SCALED)
        return pair;
    return template_code(emitter, string_format("FKS_PAIR(%s, kw_fks_p)", pair));
}

static void start_bucket(struct emitter *emitter, uint32_t b)
{
    const struct table *table = emitter->table;
    const struct hash *hash = &table->functions[table->buckets[b].function];
    text_put(emitter->out, "    {");
    if (hash->scheme == SCHEME_MODULO) /* there may be millions of these */
        text_format(emitter->out, "%*" PRIu64 ", %*" PRIu64, PRIME_DIGITS, hash->a, PRIME_DIGITS,
                    hash->b);
    else
        text_put(emitter->out, function_text(emitter, hash, PRIME_DIGITS));
}

static void end_length_bucket(struct emitter *emitter, uint32_t b)
{
    const struct table *table = emitter->table;
    if (b + 1 < table->bucket_count)
        text_format(emitter->out, "}, /* length %" PRIu32 " */\n", table->least_length + b);
    else
        text_put(emitter->out, "}, /* any other */\n");
}

/* Prints the lengths from b on that have no keyword, as far as a line goes. Returns the next. */
static uint32_t print_crossed_run(struct emitter *emitter, uint32_t b)
{
    const struct table *table = emitter->table;
    const uint32_t first = table->least_length + b;
    text_put(emitter->out, "   ");
    for (size_t i = 0;
         i < CROSSED_PER_ROW && b < table->bucket_count && table->buckets[b].size == 0; i++, b++)
        text_put(emitter->out, template_code(emitter, " kw_fks_CROSSED,"));
    if (b == table->bucket_count)
        text_put(emitter->out, " /* any other */\n");
    else if (table->least_length + b - 1 == first)
        text_format(emitter->out, " /* length %" PRIu32 " */\n", first);
    else
        text_format(emitter->out, " /* lengths %" PRIu32 " to %" PRIu32 " */\n", first,
                    table->least_length + b - 1);
    return b;
}

static void print_length_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const size_t slot_bytes = table->slot_count * ctext_unsigned_size(last_row(table));
    for (uint32_t b = 0; b < table->bucket_count;) {
        if (table->buckets[b].size == 0) {
            b = print_crossed_run(emitter, b);
        } else {
            start_bucket(emitter, b);
            text_format(emitter->out, ", %4" PRIu32 ", %u", table->buckets[b].start,
                        buckets_shift(table->buckets[b].width));
            end_length_bucket(emitter, b++);
        }
    }
    emitter->table_bytes += table->bucket_count * bucket_size(table, 5) + (0 - slot_bytes) % 8;
}

static void print_packed_length_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t first = 0, text = 0;
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        start_bucket(emitter, b);
        /* A length with no keyword reads the next one's rank, which is in range from the start. */
        text_format(emitter->out, ", %5" PRIu32 ", %4" PRIu32 ", %4" PRIu32,
                    bucket->size ? text : 0, bucket->start, bucket->size ? first : 0);
        end_length_bucket(emitter, b);
        first += bucket->size;
        text += bucket->size * (table->least_length + b + keys_are_terminated(table));
    }
    start_bucket(emitter, table->bucket_count - 1);
    text_format(emitter->out, ", %5d, %4" PRIu32 ", %4d}, /* where the slots end */\n", 0,
                table->slot_count, 0);
    emitter->table_bytes +=
        (table->bucket_count + 1) *
        bucket_size(table, ctext_unsigned_size(text) + ctext_unsigned_size(table->slot_count) +
                               ctext_unsigned_size(last_row(table)));
}

static void print_ranks(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const uint32_t *order = keys_ranked(table);
    uint32_t *rank_of = mem_zeroed(table->set->count, sizeof *rank_of);
    uint32_t *ranks = mem_zeroed(table->slot_count + 1, sizeof *ranks);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        for (uint32_t rank = 0; rank < table->buckets[b].size; rank++)
            rank_of[*order++] = rank;
    }
    for (uint32_t slot = 0; slot < table->slot_count; slot++)
        ranks[slot] = rank_of[table->slots[slot]];
    emitter->table_bytes +=
        rows_numbers(emitter->out, ranks, table->slot_count + 1, highest_rank(table));
}

static void print_ranked_rows(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    emitter->table_bytes +=
        rows_numbers(emitter->out, keys_ranked(table), table->set->count, last_row(table));
}

static void print_even_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    struct text *out = emitter->out;
    const size_t digits = decimal_width(last_row(table));
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        start_bucket(emitter, b);
        for (uint32_t i = 0; i < bucket->width; i++) {
            text_put(out, i == 0 ? ", {" : i % 16 == 0 ? ",\n        " : ", ");
            text_number(out, table->slots[bucket->start + i], digits);
        }
        text_put(out, "}},");
        rows_end(out, b);
    }
    emitter->table_bytes += table->bucket_count * function_size(table) +
                            table->slot_count * ctext_unsigned_size(last_row(table));
}

static void print_classic_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        start_bucket(emitter, b);
        text_format(emitter->out, ", %2" PRIu32 ", %*" PRIu32 "},", bucket->width,
                    (int)decimal_width(table->slot_count), bucket->start);
        rows_end(emitter->out, b);
    }
    emitter->table_bytes +=
        table->bucket_count * bucket_size(table, 2 * ctext_unsigned_size(highest_start(table)));
}

static void print_pooled_functions(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t i = 0; i < table->function_count; i++) {
        text_format(emitter->out, "    %s,",
                    function_text(emitter, &table->functions[i], PRIME_DIGITS));
        rows_end(emitter->out, i);
    }
    emitter->table_bytes += table->function_count * function_size(table);
}

static void print_choices(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *choices = mem_zeroed(table->bucket_count, sizeof *choices);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        choices[b] = table->buckets[b].function;
    emitter->table_bytes +=
        rows_numbers(emitter->out, choices, table->bucket_count, table->function_count - 1);
    mem_release(choices);
}

static void print_starts(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *starts = mem_zeroed(table->bucket_count + 1, sizeof *starts);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        starts[b + 1] = table->buckets[b].start + table->buckets[b].width;
    emitter->table_bytes +=
        rows_numbers(emitter->out, starts, table->bucket_count + 1, highest_start(table));
    mem_release(starts);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    emitter->table_bytes +=
        rows_numbers(emitter->out, table->slots, table->slot_count, last_row(table));
}

void buckets_add_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    /* This also names the helpers that the printers below will use. */
    if (table_is_by_length(table))
        gap_text(emitter, "crossed",
                 function_text(emitter, &table->functions[table->bucket_count - 1], 0));
    else if (table->levels > 0)
        gap_text(emitter, "level1", function_text(emitter, &table->first, 0));
    gap_code(emitter, "slot_type", "%s", ctext_unsigned_type(last_row(table)));
    gap_code(emitter, "start_type", "%s", ctext_unsigned_type(highest_start(table)));
    gap_code(emitter, "rank_type", "%s", ctext_unsigned_type(highest_rank(table)));
    gap_block(emitter, "length_buckets", print_length_buckets);
    gap_block(emitter, "packed_length_buckets", print_packed_length_buckets);
    gap_block(emitter, "ranks", print_ranks);
    gap_block(emitter, "ranked_rows", print_ranked_rows);
    gap_block(emitter, "even_buckets", print_even_buckets);
    gap_block(emitter, "classic_buckets", print_classic_buckets);
    gap_block(emitter, "pooled_functions", print_pooled_functions);
    gap_block(emitter, "choices", print_choices);
    gap_block(emitter, "starts", print_starts);
    gap_block(emitter, "slots", print_slots);
}
