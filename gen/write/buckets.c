#include "base/base.h"
#include "c/ctext.h"
#include "write/private.h"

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

/* Neither a start nor an m passes this. */
static uint32_t highest_start(const struct table *table)
{
    return table->bucket_count > table->slot_count ? table->bucket_count : table->slot_count;
}

/* A constant of a function. In a table, those line up. */
static void add_constant(struct text *out, enum scheme scheme, uint64_t number, bool in_table)
{
    const bool is_wide = scheme == SCHEME_SCALED || scheme == SCHEME_MODULO;
    if (scheme == SCHEME_MULTIPLY_SHIFT && number > 0)
        rows_hex(out, number, 16);
    else
        text_number(out, number, !in_table ? 0 : is_wide ? PRIME_DIGITS : SMALL_DIGITS);
}

/* Its a, and its b if it has one. */
static void add_constants(struct text *out, const struct hash *hash, bool in_table)
{
    add_constant(out, hash->scheme, hash->a, in_table);
    if (hash->scheme != SCHEME_MULTIPLY_SHIFT && hash->scheme != SCHEME_SMALL_SHIFT) {
        text_put(out, ", ");
        add_constant(out, hash->scheme, hash->b, in_table);
    }
}

static void add_function(struct emitter *emitter, struct text *out, const struct hash *hash)
{
    const bool is_pair = hash->scheme == SCHEME_SCALED;
    if (is_pair)
        text_format(out, "%s(", template_name(emitter, "FKS_PAIR"));
    add_constants(out, hash, true);
    if (is_pair)
        text_format(out, ", %s)", template_name(emitter, "kw_fks_p"));
}

/* A bucket, and what its members are made from. */
struct row {
    struct bucket bucket;
    struct hash hash;
    struct spots spots;
    size_t length;  /* 0 for one that no keyword has */
    bool is_vacant; /* it is such a length, and shares a line with its neighbours */
};

/* The bucket past the last only says where the slots end. */
static struct row row_at(const struct table *table, uint32_t b)
{
    struct row row = {.bucket.start = table->slot_count - 1, .hash.scheme = table->scheme};
    if (b < table->bucket_count) {
        row.bucket = table->buckets[b];
        row.hash = table->functions[b];
    }
    if (table->digest.by_length && row.bucket.size > 0)
        row.length = table->least_length + b;
    if (table->digest.spots)
        row.spots = table->digest.spots[row.length];
    row.is_vacant = table->digest.by_length && table->form != FORM_SMALL && row.bucket.size == 0;
    return row;
}

static size_t number_of(const struct table *table, const struct row *row, const char *member)
{
    const size_t length = row->length;
    const struct {
        const char *name;
        size_t number;
    } numbers[] = {
        {"start", row->bucket.start},
        {"m", row->is_vacant ? 1 : row->bucket.width},
        {"shift", row->is_vacant ? 0 : shift_for(row->bucket.width)},
        {"window", row->spots.at[0]},
        {"first", row->spots.at[0]},
        {"second", row->spots.at[1]},
        {"spare", length < VECTOR_BYTES ? VECTOR_BYTES - length : 0},
        {"rest", length > VECTOR_BYTES ? length - VECTOR_BYTES : 0},
        {"is_short", !words_fall_short(table->set, length, table->digest.word_count)},
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (string_equal(numbers[i].name, member))
            return numbers[i].number;
    }
    fail_invariant(member, "the list of a bucket's members");
}

static void add_member(struct emitter *emitter, struct text *out, const struct row *row,
                       const char *name, size_t count)
{
    if (string_equal(name, "h") && row->is_vacant) {
        text_put(out, row->hash.scheme == SCHEME_SCALED ? "{0, 0}" : "0");
    } else if (string_equal(name, "h")) {
        add_function(emitter, out, &row->hash);
    } else if (string_equal(name, "a") || string_equal(name, "b")) {
        add_constant(out, row->hash.scheme, *name == 'a' ? row->hash.a : row->hash.b,
                     !row->is_vacant);
    } else if (string_equal(name, "mask") && row->length > 0) {
        text_format(out, "%s(%zu)", template_name(emitter, "kw_fks_ONES"),
                    row->length < WORD_BYTES ? row->length : WORD_BYTES);
    } else if (string_equal(name, "mask")) {
        text_char(out, '0');
    } else if (string_equal(name, "at")) {
        for (size_t i = 0; i < count; i++)
            text_format(out, "%s%u%s", i ? ", " : "{", row->spots.at[i], i + 1 == count ? "}" : "");
    } else {
        const size_t width = string_equal(name, "start")      ? 3
                             : string_equal(name, "is_short") ? 1
                                                              : 2;
        text_number(out, number_of(emitter->table, row, name), row->is_vacant ? 0 : width);
    }
}

/* Adds "{...},", on two lines if one has no room. */
static void add_bucket(struct emitter *emitter, const struct member_list *members,
                       const struct row *row, struct text *line)
{
    enum { ROOM = 80 };
    size_t start = line->length;
    for (size_t i = 0; i < members->count; i++) {
        text_put(line, i == 0 ? "{" : ", ");
        if (string_equal(members->of[i].name, "start") && !row->is_vacant &&
            line->length - start + strlen("00, ") * (members->count - i) > ROOM) {
            line->bytes[line->length - 1] = '\n';
            start = line->length;
            text_put(line, "     ");
        }
        add_member(emitter, line, row, members->of[i].name, members->of[i].count);
    }
    text_put(line, "},");
}

/* For the buckets from `first` to `last`. */
static void end_line(struct text *out, const struct table *table, uint32_t first, uint32_t last)
{
    const uint32_t length = table->least_length + first;
    if (last == table->bucket_count)
        text_put(out, " /* where the slots end */\n");
    else if (!table->digest.by_length)
        rows_end(out, first);
    else if (table->least_length + last > table->set->longest)
        text_put(out, " /* any other length */\n");
    else if (first == last)
        text_format(out, " /* length %" PRIu32 " */\n", length);
    else
        text_format(out, " /* lengths %" PRIu32 " to %" PRIu32 " */\n", length,
                    length + last - first);
}

/* The form's template states a bucket's members, and so what a row holds and how large it is. */
static void print_buckets(struct emitter *emitter)
{
    enum { ROOM = 68 };
    const struct table *table = emitter->table;
    const struct member_list members =
        members_of(template_preview(emitter, string_format("place/%s.c", form_names[table->form])),
                   "kw_fks_bucket");
    const uint32_t count = table->bucket_count + (table->form == FORM_SMALL);
    struct text line = {0};
    for (uint32_t b = 0; b < count; b++) {
        const struct row row = row_at(table, b);
        const uint32_t first = b;
        line.length = 0;
        add_bucket(emitter, &members, &row, &line);
        text_format(emitter->out, "    %s", line.bytes);
        for (; row.is_vacant && b + 1 < count && row_at(table, b + 1).is_vacant &&
               (b + 2 - first) * (line.length + 1) <= ROOM;
             b++)
            text_format(emitter->out, " %s", line.bytes);
        end_line(emitter->out, table, first, b);
    }
    mem_release(line.bytes);
    emitter->table_bytes += count * members.size;
}

static void print_functions(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t i = 0; i < table->function_count; i++) {
        text_put(emitter->out, "    ");
        add_function(emitter, emitter->out, &table->functions[i]);
        text_char(emitter->out, ',');
        rows_end(emitter->out, i);
    }
    emitter->table_bytes +=
        table->function_count *
        (table->scheme == SCHEME_SCALED ? sizeof(struct fks_pair) : sizeof(uint64_t));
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
    rows_numbers(emitter, table->slots, table->slot_count, shape_widen(table, table->set->count));
}

/* An empty slot's mark is one that text of zeros does not have. */
static void print_marks(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *marks = mem_zeroed(table->slot_count, sizeof *marks);
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const uint32_t row = table->slots[slot];
        marks[slot] =
            row ? digest_key(&table->digest, table->set, &table->set->keys[row - 1]).y & UINT16_MAX
                : 1;
    }
    rows_own_numbers(emitter, marks, table->slot_count, UINT16_MAX);
}

static void add_family_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool has_fractions = table->scheme == SCHEME_SCALED;
    struct text level1 = {0};
    add_constants(&level1, &table->first, false);
    gap_text(emitter, "level1", text_finish(&level1));
    gap_flag(emitter, "is_carter_wegman", table->set->settings.family == FAMILY_CARTER_WEGMAN);
    gap_flag(emitter, "has_fractions", has_fractions && table->levels > 0);
    gap_name(emitter, "function_type", has_fractions ? "struct fks_pair" : "uint64_t");
    gap_name(emitter, "hash", has_fractions ? "fks_carter_wegman" : "kw_fks_multiply_shift");
    gap_text(emitter, "prime", string_format("%" PRIu64 "U", hash_prime(table->scheme)));
    gap_text(emitter, "textbook_prime", string_format("%" PRIu64 "U", hash_prime(SCHEME_MODULO)));
}

/* The bucket for a length, which is the last for any that lies outside them. */
static const char *length_bucket(const struct table *table)
{
    const char *offset =
        table->least_length > 0 ? string_format("len - %" PRIu32, table->least_length) : "len";
    return string_format("%s < %" PRIu32 " ? %s : %" PRIu32, offset, table->bucket_count - 1,
                         offset, table->bucket_count - 1);
}

void buckets_add_gaps(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const uint32_t width = table->bucket_count ? table->buckets[0].width : 0;
    add_family_gaps(emitter);
    gap_text(emitter, "form", form_names[table->form]);
    gap_flag(emitter, "is_flat", table->levels == 1);
    gap_name(emitter, "length_bucket", length_bucket(table));
    gap_name(emitter, "row_type", shape_number_type(table, table->set->count));
    gap_name(emitter, "row_variable",
             shape_is_plain(table)       ? "int"
             : table->form == FORM_SMALL ? "size_t"
                                         : "uint64_t");
    gap_name(emitter, "start_type", ctext_unsigned_type(highest_start(table)));
    gap_number(emitter, "least_length", table->least_length);
    gap_number(emitter, "level1_width",
               table->levels == 1 ? table->slot_count : table->bucket_count);
    gap_number(emitter, "bucket_count", table->bucket_count);
    gap_number(emitter, "bucket_shift", shift_for(table->bucket_count));
    gap_number(emitter, "slot_count", table->slot_count);
    gap_number(emitter, "slot_shift", shift_for(table->slot_count));
    gap_number(emitter, "width", width);
    gap_number(emitter, "width_shift", shift_for(width));
    gap_number(emitter, "function_count", table->function_count);
    gap_rows(emitter, "buckets", print_buckets);
    gap_rows(emitter, "functions", print_functions);
    gap_rows(emitter, "marks", print_marks);
    gap_rows(emitter, "choices", print_choices);
    gap_rows(emitter, "slot_rows", print_slots);
}
