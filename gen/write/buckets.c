#include "write/buckets.h"

#include "base/mem.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/rows.h"

#include <inttypes.h>

enum { PRIME_DIGITS = 10, SMALL_DIGITS = 5, VECTOR_BYTES = 16 };

/* The shift that takes a 64-bit fraction to one of `size` places, for a power of two. */
static unsigned shift_for(uint32_t size)
{
    unsigned shift = 64;
    for (; size > 1; size /= 2)
        shift--;
    return shift;
}

/* The size of a struct that starts with a function. */
static size_t bucket_size(const struct table *table, size_t other_members)
{
    static const struct {
        size_t size, alignment;
    } functions[] = {
        [SCHEME_SCALED] = {16, 8},        [SCHEME_MODULO] = {8, 4},
        [SCHEME_MULTIPLY_SHIFT] = {8, 8}, [SCHEME_SMALL_SCALED] = {4, 2},
        [SCHEME_SMALL_SHIFT] = {2, 2},
    };
    return rows_struct_size(functions[table->scheme].size + other_members,
                            functions[table->scheme].alignment);
}

/* Neither a start nor an m passes this. */
static uint32_t highest_start(const struct table *table)
{
    return table->bucket_count > table->slot_count ? table->bucket_count : table->slot_count;
}

/* Its a, and its b if it has one. In a table, the numbers line up. */
static void add_function(struct text *out, const struct hash *hash, bool in_table)
{
    const size_t digits = hash->scheme == SCHEME_SCALED || hash->scheme == SCHEME_MODULO
                              ? PRIME_DIGITS
                              : SMALL_DIGITS;
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT) {
        rows_hex(out, hash->a, 16);
        return;
    }
    text_number(out, hash->a, in_table ? digits : 0);
    if (hash->scheme != SCHEME_SMALL_SHIFT) {
        text_put(out, ", ");
        text_number(out, hash->b, in_table ? digits : 0);
    }
}

static void print_function(struct emitter *emitter, const struct hash *hash)
{
    const bool is_pair = hash->scheme == SCHEME_SCALED;
    if (is_pair)
        text_format(emitter->out, "%s(", template_name(emitter, "FKS_PAIR"));
    add_function(emitter->out, hash, true);
    if (is_pair)
        text_format(emitter->out, ", %s)", template_name(emitter, "kw_fks_p"));
}

static void start_bucket(struct emitter *emitter, uint32_t b)
{
    text_put(emitter->out, "    {");
    print_function(emitter, &emitter->table->functions[b]);
}

static void add_mask(struct text *out, struct emitter *emitter, size_t length)
{
    if (emitter->table->lookup == LOOKUP_PADDED && length == 0)
        text_put(out, ", 0");
    else if (emitter->table->lookup == LOOKUP_PADDED)
        text_format(out, ", %s(%zu)", template_name(emitter, "kw_fks_ONES"),
                    length < WORD_BYTES ? length : WORD_BYTES);
}

/* The members after `shift`. Length 0 gives those of a length that no keyword has. */
static void add_windows(struct text *out, const struct table *table, size_t length, int width)
{
    const struct digest *digest = &table->digest;
    const size_t covered = digest->reading.count * WORD_BYTES;
    if (digest->windows)
        text_format(out, ", %*u", width, digest->windows[length].first);
    if (table->lookup != LOOKUP_PADDED)
        return;
    if (digest->windows)
        text_format(out, ", %*u", width, digest->windows[length].second);
    if (covered >= VECTOR_BYTES)
        text_format(out, ", %*zu", width, length < VECTOR_BYTES ? VECTOR_BYTES - length : 0);
    if (covered > VECTOR_BYTES)
        text_format(out, ", %*zu", width, length > VECTOR_BYTES ? length - VECTOR_BYTES : 0);
    if (table->set->longest > covered)
        text_format(out, ", %d", length <= covered);
}

/* Prints the lengths from b on that have no keyword, as far as a line goes. Returns the next. */
static uint32_t print_empty_run(struct emitter *emitter, uint32_t b)
{
    enum { ROOM = 68 };
    const struct table *table = emitter->table;
    const uint32_t first = table->least_length + b;
    struct text row = {0};
    text_put(&row, table->scheme == SCHEME_SCALED ? " {{0, 0}" : " {0");
    add_mask(&row, emitter, 0);
    text_put(&row, ", 0, 0");
    add_windows(&row, table, 0, 0);
    text_put(&row, "},");
    text_put(emitter->out, "   ");
    for (size_t used = row.length;
         used <= ROOM && b < table->bucket_count && table->buckets[b].size == 0;
         used += row.length, b++)
        text_put(emitter->out, row.bytes);
    if (b == table->bucket_count)
        text_put(emitter->out, " /* any other length */\n");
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
    for (uint32_t b = 0; b < table->bucket_count;) {
        const uint32_t length = table->least_length + b;
        if (table->buckets[b].size == 0) {
            b = print_empty_run(emitter, b);
            continue;
        }
        struct text rest = {0};
        text_format(&rest, "%3" PRIu32 ", %u", table->buckets[b].start,
                    shift_for(table->buckets[b].width));
        add_windows(&rest, table, length, 2);
        text_format(&rest, "}, /* length %" PRIu32 " */", length);
        start_bucket(emitter, b);
        add_mask(emitter->out, emitter, length);
        text_char(emitter->out, ',');
        rows_make_room(emitter->out, rest.length, "\n    ");
        text_format(emitter->out, "%s\n", text_finish(&rest));
        b++;
    }
    emitter->table_bytes +=
        table->bucket_count * bucket_size(table, table->lookup == LOOKUP_PADDED ? 16 : 8);
}

static void print_small_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const int digits = (int)decimal_width(table->slot_count);
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        start_bucket(emitter, b);
        text_format(emitter->out, ", %*" PRIu32 "}, /* %s%" PRIu32 " */\n", digits,
                    table->buckets[b].start, table->digest.by_length ? "length " : "",
                    table->least_length + b);
    }
    text_put(emitter->out, "    {");
    add_function(emitter->out, &(struct hash){.scheme = table->scheme}, true);
    text_format(emitter->out, ", %*" PRIu32 "}, /* where the slots end */\n", digits,
                table->slot_count - 1);
    emitter->table_bytes +=
        (table->bucket_count + 1) * bucket_size(table, ctext_unsigned_size(highest_start(table)));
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

static void print_functions(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t i = 0; i < table->function_count; i++) {
        text_put(emitter->out, "    ");
        print_function(emitter, &table->functions[i]);
        text_char(emitter->out, ',');
        rows_end(emitter->out, i);
    }
    emitter->table_bytes += table->function_count * bucket_size(table, 0);
}

static void print_choices(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *choices = mem_zeroed(table->bucket_count, sizeof *choices);
    for (uint32_t b = 0; b < table->bucket_count; b++)
        choices[b] = table->buckets[b].function;
    rows_own_numbers(emitter, choices, table->bucket_count, table->function_count - 1);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    rows_numbers(emitter, table->slots, table->slot_count, (uint32_t)table->set->count);
}

static void print_slot_offsets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *by_row = keys_offsets(emitter);
    uint32_t *by_slot = mem_zeroed(table->slot_count, sizeof *by_slot);
    for (uint32_t slot = 0; slot < table->slot_count; slot++)
        by_slot[slot] = by_row[table->slots[slot]];
    rows_own_numbers(emitter, by_slot, table->slot_count, by_row[table->set->count + 1]);
    mem_release(by_row);
}

/* An empty slot's mark may be anything, since its row matches nothing. */
static void print_marks(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *marks = mem_zeroed(table->slot_count, sizeof *marks);
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const uint32_t row = table->slots[slot];
        if (row > 0)
            marks[slot] =
                digest_key(&table->digest, table->set, &table->set->keys[row - 1]).y & UINT16_MAX;
    }
    rows_own_numbers(emitter, marks, table->slot_count, UINT16_MAX);
}

static void add_family_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool has_fractions = table->scheme == SCHEME_SCALED;
    struct text level1 = {0};
    add_function(&level1, &table->first, false);
    gap_text(emitter, "level1", text_finish(&level1));
    gap_flag(emitter, "is_carter_wegman", table->set->settings.family == FAMILY_CARTER_WEGMAN);
    gap_flag(emitter, "has_fractions", has_fractions && table->levels > 0);
    gap_name(emitter, "function_type", has_fractions ? "struct fks_pair" : "uint64_t");
    gap_name(emitter, "hash", has_fractions ? "fks_carter_wegman" : "kw_fks_multiply_shift");
    gap_text(emitter, "prime", string_format("%" PRIu64 "U", hash_prime(table->scheme)));
    gap_text(emitter, "textbook_prime", string_format("%" PRIu64 "U", hash_prime(SCHEME_MODULO)));
}

void buckets_add_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool is_second = table != emitter->file;
    const uint32_t width = table->bucket_count ? table->buckets[0].width : 0;
    add_family_gaps(emitter);
    gap_text(emitter, "form", form_names[table->form]);
    gap_flag(emitter, "is_flat", table->levels == 1);
    gap_flag(emitter, "is_small", table->form == FORM_SMALL);
    gap_flag(emitter, "has_least_length", table->least_length > 0);
    gap_name(emitter, "table", is_second ? "kw_fks_padded_table" : "kw_fks_table");
    gap_name(emitter, "bucket", is_second ? "kw_fks_padded_bucket" : "kw_fks_bucket");
    gap_name(emitter, "level1_name", table->least_length > 0 ? "level1" : "len");
    gap_name(emitter, "row_type", ctext_unsigned_type(table->set->count));
    gap_name(emitter, "row_variable", table->form == FORM_SMALL ? "size_t" : "uint64_t");
    gap_name(emitter, "start_type", ctext_unsigned_type(highest_start(table)));
    gap_number(emitter, "least_length", table->least_length);
    gap_number(emitter, "last_bucket", table->bucket_count - 1);
    gap_number(emitter, "bucket_count", table->bucket_count);
    gap_number(emitter, "bucket_shift", shift_for(table->bucket_count));
    gap_number(emitter, "slot_count", table->slot_count);
    gap_number(emitter, "slot_shift", shift_for(table->slot_count));
    gap_number(emitter, "width", width);
    gap_number(emitter, "width_shift", shift_for(width));
    gap_number(emitter, "function_count", table->function_count);
    gap_rows(emitter, "length_buckets", print_length_buckets);
    gap_rows(emitter, "small_buckets", print_small_buckets);
    gap_rows(emitter, "classic_buckets", print_classic_buckets);
    gap_rows(emitter, "functions", print_functions);
    gap_rows(emitter, "choices", print_choices);
    gap_rows(emitter, "slots", print_slots);
    gap_rows(emitter, "slot_offsets", print_slot_offsets);
    gap_rows(emitter, "marks", print_marks);
}
