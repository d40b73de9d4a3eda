/* Prints the hash functions, buckets and slots of templates/place. */
#include "write/private.h"

#include <inttypes.h>

enum { VECTOR_BYTES = 16 };

/* The shift that takes a fraction of this many bits to one of `size` places, for a power of two. */
static unsigned shift_for(unsigned bits, uint32_t size)
{
    for (; size > 1; size /= 2)
        bits--;
    return bits;
}

/* Neither a start nor an m passes this. */
static uint32_t highest_start(const struct table *table)
{
    return table->bucket_count > table->slot_count ? table->bucket_count : table->slot_count;
}

static size_t constant_size(enum scheme scheme)
{
    if (scheme == SCHEME_MULTIPLY_SHIFT)
        return sizeof(uint64_t);
    return scheme == SCHEME_SCALED || scheme == SCHEME_MODULO || scheme == SCHEME_SHIFT_32
               ? sizeof(uint32_t)
               : sizeof(uint16_t);
}

/* A function's a, and its b if it has one. In a table they are padded, so that they line up. */
static const char *constants_of(const struct hash *hash, bool in_table)
{
    const size_t size = constant_size(hash->scheme);
    const int width = !in_table ? 0 : size == sizeof(uint16_t) ? 5 : 10;
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT && hash->a > 0)
        return string_format("0x%016" PRIx64, hash->a);
    if (hash->scheme == SCHEME_SHIFT_32 && hash->a > 0)
        return string_format("0x%08" PRIx64, hash->a);
    if (hash->scheme == SCHEME_MULTIPLY_SHIFT)
        return string_format("%*d", in_table ? 5 : 0, 0);
    if (hash->scheme == SCHEME_SHIFT_32 || hash->scheme == SCHEME_SMALL_SHIFT)
        return string_format("%*" PRIu64, width, hash->a);
    return string_format("%*" PRIu64 ", %*" PRIu64, width, hash->a, width, hash->b);
}

/* The initializer of a $function_type. */
static const char *function_of(struct emitter *emitter, const struct hash *hash)
{
    if (hash->scheme != SCHEME_SCALED)
        return constants_of(hash, true);
    return string_format("%s(%s, %s)", template_name(emitter, "FKS_PAIR"), constants_of(hash, true),
                         template_name(emitter, "kw_fks_p"));
}

static size_t function_size(const struct table *table)
{
    return table->scheme == SCHEME_SCALED ? sizeof(struct fks_pair) : sizeof(uint64_t);
}

/* A bucket's initializer as it is put together, member by member. */
struct row {
    struct bucket bucket;
    struct hash hash;
    struct places places;
    size_t length;  /* of its keys; 0 if it has none, or if level one is drawn */
    bool is_vacant; /* it is a length with no keyword, and shares a line with its neighbours */
    struct text text;
    size_t split;           /* where the text may go on to a second line, or 0 */
    size_t size, alignment; /* of the struct so far, where each number is aligned to its size */
};

/* `size` is that of the member, and `alignment` that of each number in it. */
static void add_member(struct row *row, const char *text, size_t size, size_t alignment)
{
    text_put(&row->text, row->text.length == 0 ? "{" : ", ");
    text_put(&row->text, text);
    row->size = round_up(row->size, alignment) + size;
    row->alignment = alignment > row->alignment ? alignment : row->alignment;
}

static void add_number(struct row *row, size_t number, int width, size_t size)
{
    add_member(row, string_format("%*zu", row->is_vacant ? 0 : width, number), size, size);
}

static void add_constants(struct row *row, const struct table *table)
{
    const size_t size = constant_size(table->scheme);
    const bool has_b = table->set->settings.family == FAMILY_CARTER_WEGMAN;
    add_member(row, constants_of(&row->hash, true), has_b ? 2 * size : size, size);
}

/* The members of templates/place/lengths.c. */
static void add_tuned_members(struct row *row, struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct digest *digest = &table->digest;
    const bool is_padded = table->lookup == LOOKUP_PADDED;
    const size_t length = row->length;
    add_member(row,
               !row->is_vacant                  ? function_of(emitter, &row->hash)
               : table->scheme == SCHEME_SCALED ? "{0, 0}"
                                                : "0",
               function_size(table), sizeof(uint64_t));
    if (is_padded)
        add_member(row,
                   length == 0 ? "0"
                               : string_format("%s(%zu)", template_name(emitter, "kw_fks_ONES"),
                                               length < WORD_BYTES ? length : WORD_BYTES),
                   sizeof(uint64_t), sizeof(uint64_t));
    row->split = row->text.length + strlen(",");
    add_number(row, row->bucket.start, 3, is_padded ? sizeof(uint16_t) : sizeof(uint32_t));
    add_number(row, row->is_vacant ? 0 : shift_for(64, row->bucket.width), 2, 1);
    for (size_t i = 0; digest->places && i < (is_padded ? 2U : 1U); i++)
        add_number(row, row->places.at[i], 2, 1);
    if (is_padded && digest->word_count > 1)
        add_number(row, length < VECTOR_BYTES ? VECTOR_BYTES - length : 0, 2, 1);
    if (is_padded && digest->word_count > 2)
        add_number(row, length > VECTOR_BYTES ? length - VECTOR_BYTES : 0, 2, 1);
    if (words_fall_short(table->set, table->set->longest, digest->word_count))
        add_number(row, !words_fall_short(table->set, length, digest->word_count), 1, 1);
}

static void add_places(struct row *row, const struct table *table)
{
    const size_t count = table->digest.place_count, size = ctext_unsigned_size(table->set->longest);
    struct text places = {0};
    for (size_t i = 0; i < count; i++)
        text_format(&places, "%s%*u", i > 0 ? ", " : "", (int)decimal_width(table->set->longest),
                    row->places.at[i]);
    if (count > 0)
        add_member(row, string_format("{%s}", text_finish(&places)), count * size, size);
}

/* The members of templates/place/picked.c. */
static void add_picked_members(struct row *row, const struct table *table)
{
    const int width = (int)decimal_width(table->slot_count);
    add_constants(row, table);
    if (table->scheme == SCHEME_SMALL_MODULO)
        add_number(row, row->length > 0 ? row->bucket.width : 1, width, sizeof(uint16_t));
    add_number(row, row->bucket.start, width, sizeof(uint16_t));
    if (table->scheme == SCHEME_SHIFT_32)
        add_number(row, row->length > 0 ? shift_for(32, row->bucket.width) : 0, 2, 1);
}

/* The bucket past the last, which only the small form has, says where the slots end. */
static struct row row_at(struct emitter *emitter, uint32_t b)
{
    const struct table *table = emitter->table;
    const size_t start_size = ctext_unsigned_size(highest_start(table));
    struct row row = {.bucket.start = table->slot_count - 1, .hash.scheme = table->scheme};
    if (b < table->bucket_count) {
        row.bucket = table->buckets[b];
        row.hash = table->functions[b];
    }
    if (table->digest.by_length && row.bucket.size > 0)
        row.length = table->least_length + b;
    if (table->digest.places)
        row.places = table->digest.places[row.length];
    row.is_vacant = table->form == FORM_LENGTHS && row.bucket.size == 0;

    if (table->form == FORM_LENGTHS) {
        add_tuned_members(&row, emitter);
    } else if (table->form == FORM_PICKED) {
        add_picked_members(&row, table);
    } else {
        add_constants(&row, table);
        if (table->form == FORM_CLASSIC)
            add_number(&row, row.bucket.width, 2, start_size);
        add_number(&row, row.bucket.start, 3, start_size);
    }
    add_places(&row, table);
    text_put(&row.text, "},");
    emitter->table_bytes += round_up(row.size, row.alignment);
    return row;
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

/* A bucket has a line of its own, unless it is vacant. */
static void print_bucket_lines(struct emitter *emitter)
{
    enum { ROOM = 68, WIDEST = 78 }; /* of the vacant buckets on a line, and of one bucket */
    const struct table *table = emitter->table;
    const uint32_t count = table->bucket_count + (table->form == FORM_SMALL);
    for (uint32_t b = 0, first = 0; b < count; b++) {
        const struct row row = row_at(emitter, b);
        text_put(emitter->out, b == first ? "    " : " ");
        if (row.split > 0 && row.text.length > WIDEST)
            text_format(emitter->out, "%.*s\n    %s", (int)row.split, row.text.bytes,
                        row.text.bytes + row.split);
        else
            text_put(emitter->out, row.text.bytes);
        if (!row.is_vacant || b + 1 == count || table->buckets[b + 1].size > 0 ||
            (b + 2 - first) * (row.text.length + 1) > ROOM) {
            end_line(emitter->out, table, first, b);
            first = b + 1;
        }
        mem_release(row.text.bytes);
    }
}

static void print_buckets(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    if (table->form != FORM_PICKED) {
        print_bucket_lines(emitter);
        return;
    }
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        struct row row = row_at(emitter, b);
        rows_add_labelled(emitter->out, table->least_length + b, table->set->longest + 1,
                          text_finish(&row.text));
    }
    text_char(emitter->out, '\n');
}

static void print_functions(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    for (uint32_t i = 0; i < table->function_count; i++) {
        text_format(emitter->out, "    %s,", function_of(emitter, &table->functions[i]));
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
    rows_own_numbers(emitter, choices, table->bucket_count, table->function_count - 1);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    rows_numbers(emitter, table->slots, table->slot_count, row_limit(emitter, table->set->count));
}

/*
 * Prints a number for each slot. A bucket starts a new line unless it fits on the current one, so a
 * bucket that grows moves few others.
 */
static void print_by_length(struct emitter *emitter, const uint32_t *numbers, uint32_t highest)
{
    const struct table *table = emitter->table;
    struct text list = {0};
    text_put(&list, "0, "); /* slot 0, which no bucket has */
    for (uint32_t b = 0; b < table->bucket_count; b++) {
        const struct bucket *bucket = &table->buckets[b];
        for (uint32_t i = 0; i < bucket->width; i++)
            text_format(&list, "%s%" PRIu32 ",", i > 0 ? " " : "", numbers[bucket->start + i]);
        if (bucket->width > 0) {
            rows_add_labelled(emitter->out, table->least_length + b, table->set->longest + 1,
                              list.bytes);
            list.length = 0;
        }
    }
    text_char(emitter->out, '\n');
    mem_release(list.bytes);
    emitter->table_bytes += table->slot_count * ctext_unsigned_size(highest);
}

static void print_rows_by_length(struct emitter *emitter)
{
    print_by_length(emitter, emitter->table->slots, (uint32_t)emitter->set->count);
}

/* The first and the last of a key's bytes make no more than 16 bits. */
static uint32_t highest_x(const struct table *table)
{
    const struct digest *digest = &table->digest;
    return digest->has_16_bits || (digest->place_count == 0 && !table->set->settings.is_utf16)
               ? UINT16_MAX
               : UINT32_MAX;
}

static void print_xs(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *xs = mem_zeroed(table->slot_count, sizeof *xs);
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        if (table->slots[slot] > 0)
            xs[slot] =
                digest_key(&table->digest, table->set, &table->set->keys[table->slots[slot] - 1]).y;
    }
    print_by_length(emitter, xs, highest_x(table));
    mem_release(xs);
}

static void define_family_variables(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool has_fractions = table->scheme == SCHEME_SCALED;
    define_text(emitter, "level1", constants_of(&table->first, false));
    define_flag(emitter, "is_carter_wegman", table->set->settings.family == FAMILY_CARTER_WEGMAN);
    define_flag(emitter, "has_fractions", has_fractions && table->levels > 0);
    define_name(emitter, "function_type", has_fractions ? "struct fks_pair" : "uint64_t");
    define_name(emitter, "hash", has_fractions ? "fks_carter_wegman" : "kw_fks_multiply_shift");
    define_text(emitter, "prime", string_format("%" PRIu64 "U", hash_prime(table->scheme)));
    define_text(emitter, "textbook_prime",
                string_format("%" PRIu64 "U", hash_prime(SCHEME_MODULO)));
}

/* The bucket for a length, which is the last for any that lies outside them. */
static const char *length_bucket(const struct table *table)
{
    const char *offset =
        table->least_length > 0 ? string_format("len - %" PRIu32, table->least_length) : "len";
    return string_format("%s < %" PRIu32 " ? %s : %" PRIu32, offset, table->bucket_count - 1,
                         offset, table->bucket_count - 1);
}

void buckets_define(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const uint32_t width = table->bucket_count ? table->buckets[0].width : 0;
    define_family_variables(emitter);
    define_text(emitter, "form", form_names[table->form]);
    define_flag(emitter, "is_flat", table->levels == 1);
    define_name(emitter, "length_bucket", length_bucket(table));
    define_name(emitter, "row_type", row_type(emitter, table->set->count));
    define_name(emitter, "row_variable",
                emitter->is_plain           ? "int"
                : table->form == FORM_SMALL ? "size_t"
                                            : "uint64_t");
    define_name(emitter, "start_type", ctext_unsigned_type(highest_start(table)));
    define_name(emitter, "x_type", ctext_unsigned_type(highest_x(table)));
    define_number(emitter, "least_length", table->least_length);
    define_number(emitter, "level1_width",
                  table->levels == 1 ? table->slot_count : table->bucket_count);
    define_number(emitter, "bucket_count", table->bucket_count);
    define_number(emitter, "bucket_shift", shift_for(64, table->bucket_count));
    define_number(emitter, "slot_count", table->slot_count);
    define_number(emitter, "slot_shift", shift_for(64, table->slot_count));
    define_number(emitter, "width", width);
    define_number(emitter, "width_shift", shift_for(64, width));
    define_number(emitter, "function_count", table->function_count);
    define_rows(emitter, "buckets", print_buckets);
    define_rows(emitter, "functions", print_functions);
    define_rows(emitter, "choices", print_choices);
    define_rows(emitter, "slot_rows", print_slots);
    define_rows(emitter, "slot_rows_by_length", print_rows_by_length);
    define_rows(emitter, "slot_xs", print_xs);
}
