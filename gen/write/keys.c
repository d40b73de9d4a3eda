#include "write/keys.h"

#include "base/mem.h"
#include "set/number.h"
#include "write/ctext.h"
#include "write/rows.h"

#include <inttypes.h>

/* match/read_text.c reads up to this many bytes from the start of a keyword. */
enum { TEXT_REACH = 16 };

/* Text that is padded to the longest keyword needs no offsets. This many bytes of it are cheap. */
enum { MOST_PADDED_TEXT = 4096 };

static bool is_ranked(const struct table *table)
{
    return table->form == FORM_LENGTHS_PACKED;
}

bool keys_are_terminated(const struct table *table)
{
    return !is_ranked(table) || settings_want(&table->set->settings, FUNCTION_KEY);
}

bool keys_are_in_rows(const struct table *table)
{
    const struct keyset *set = table->set;
    const struct settings *settings = &set->settings;
    return settings->key_type == KEY_STRING && settings_want(settings, FUNCTION_KEY) &&
           settings_want_lookup(settings) && table->stores_words && table->form != FORM_SHARED &&
           set->longest <= table->digest.reading.count * WORD_BYTES &&
           set->count * (set->longest + 2) <= MOST_PADDED_TEXT;
}

/* Where each key starts in a text in the order of the input, and where one more would. */
static uint32_t *offsets_of(const struct keyset *set)
{
    uint32_t *offsets = mem_zeroed(set->count + 1, sizeof *offsets);
    for (size_t i = 0; i < set->count; i++)
        offsets[i + 1] = offsets[i] + set->keys[i].length + 1;
    return offsets;
}

const uint32_t *keys_ranked(const struct table *table)
{
    const struct keyset *set = table->set;
    uint32_t *order = mem_zeroed(set->count, sizeof *order);
    uint32_t *next = mem_zeroed(table->bucket_count, sizeof *next);
    for (uint32_t b = 1; b < table->bucket_count; b++)
        next[b] = next[b - 1] + table->buckets[b - 1].size;
    for (uint32_t i = 0; i < set->count; i++)
        order[next[set->keys[i].length - table->least_length]++] = i;
    return order;
}

static struct key_text whole_text(const struct table *table)
{
    const struct keyset *set = table->set;
    return (struct key_text){.keys = set->keys,
                             .rows = is_ranked(table) ? keys_ranked(table) : NULL,
                             .count = set->count,
                             .is_terminated = keys_are_terminated(table),
                             .padding = table->stores_words ? 0 : TEXT_REACH};
}

static bool is_long(const struct table *table, size_t row)
{
    return table->set->keys[row].length > table->digest.reading.count * WORD_BYTES;
}

static struct key_text long_text(const struct table *table)
{
    uint32_t *rows = mem_zeroed(table->set->count, sizeof *rows);
    size_t count = 0;
    for (uint32_t i = 0; i < table->set->count; i++) {
        if (is_long(table, i))
            rows[count++] = i;
    }
    return (struct key_text){.keys = table->set->keys, .rows = rows, .count = count};
}

static void print_text(struct emitter *emitter)
{
    const struct key_text text = whole_text(emitter->table);
    emitter->table_bytes += rows_text(emitter->out, template_code(emitter, "kw_fks_text"), &text);
}

static void print_long_text(struct emitter *emitter)
{
    const struct key_text text = long_text(emitter->table);
    emitter->table_bytes +=
        rows_text(emitter->out, template_code(emitter, "kw_fks_long_text"), &text);
}

static void print_and_release(struct emitter *emitter, uint32_t *numbers, size_t count,
                              uint32_t highest)
{
    emitter->table_bytes += rows_numbers(emitter->out, numbers, count, highest);
    mem_release(numbers);
}

static void print_offsets(struct emitter *emitter)
{
    const size_t count = emitter->set->count;
    uint32_t *offsets = offsets_of(emitter->set);
    print_and_release(emitter, offsets, count + 1, offsets[count]);
}

static void print_long_offsets(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *offsets = mem_zeroed(set->count + 1, sizeof *offsets);
    for (size_t i = 0; i < set->count; i++)
        offsets[i + 1] = offsets[i] + (is_long(emitter->table, i) ? set->keys[i].length : 0);
    print_and_release(emitter, offsets, set->count + 1, offsets[set->count]);
}

static void print_ranked_offsets(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const uint32_t *order = keys_ranked(emitter->table);
    uint32_t *offsets = mem_zeroed(set->count, sizeof *offsets), end = 0;
    for (size_t i = 0; i < set->count; i++) {
        offsets[order[i]] = end;
        end += set->keys[order[i]].length + 1;
    }
    print_and_release(emitter, offsets, keyset_keyword_count(set), end);
}

static void print_lengths(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *lengths = mem_zeroed(set->count, sizeof *lengths);
    for (size_t i = 0; i < set->count; i++)
        lengths[i] = set->keys[i].length;
    print_and_release(emitter, lengths, keyset_keyword_count(set), (uint32_t)set->longest);
}

/* In hex if the input had it so. The lowest signed number has no literal. */
static void print_integer(struct text *out, const struct keyword *key, enum key_type type)
{
    const size_t bits = 8 * number_type_size(type);
    const bool is_signed = number_type_is_signed(type);
    const uint64_t magnitude = 0 - key->number;
    if (is_signed && magnitude == UINT64_C(1) << (bits - 1))
        text_format(out, "-%" PRIu64 " - 1", magnitude - 1);
    else if (is_signed && key->number > INT64_MAX)
        text_format(out, "-%" PRIu64, magnitude);
    else if (key->length > 1 && char_lower(key->text[1]) == 'x')
        text_format(out, "0x%" PRIX64, key->number);
    else
        text_format(out, "%" PRIu64 "%s", key->number, key->number > INT64_MAX ? "U" : "");
}

static void print_integers(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    for (size_t i = 0; i < set->count; i++) {
        text_put(emitter->out, "    ");
        print_integer(emitter->out, &set->keys[i], set->settings.key_type);
        text_char(emitter->out, ',');
        rows_end(emitter->out, i);
    }
    emitter->table_bytes += set->count * number_type_size(set->settings.key_type);
}

/* The gap `name` becomes the address of the text, and `offset_type` a type that reaches its end. */
static void add_text_gaps(struct emitter *emitter, const char *name, const char *offset_type,
                          const struct key_text *text)
{
    gap_code(emitter, name, rows_text_is_paged(text) ? "fks_at(&kw_fks_%s, 0)" : "kw_fks_%s", name);
    gap_code(emitter, offset_type, "%s", ctext_unsigned_type(rows_text_size(text)));
}

static void need_text(struct emitter *emitter)
{
    const struct key_text text = whole_text(emitter->table);
    add_text_gaps(emitter, "text", "offset_type", &text);
    gap_text(emitter, "text_description",
             string_format("The keywords, in the order of %s.%s",
                           text.rows ? "their lengths" : "the input",
                           text.padding ? " Padding lets any be read a word at a time." : ""));
    gap_code(emitter, "stride", "%s", text.is_terminated ? "(len + 1)" : "len");
    template_choose_once(emitter, "tables", "data/text.c");
}

void keys_need(struct emitter *emitter, enum keys_form form)
{
    const bool ranked = is_ranked(emitter->table);
    if (form == KEYS_INTEGERS) {
        template_choose_once(emitter, "tables", "data/integers.c");
    } else if (form == KEYS_LONG_TEXT) {
        const struct key_text text = long_text(emitter->table);
        add_text_gaps(emitter, "long_text", "long_offset_type", &text);
        template_choose_once(emitter, "tables", "data/long_text.c");
    } else {
        need_text(emitter);
    }
    if (form == KEYS_TEXT_AND_OFFSETS)
        template_choose_once(emitter, "tables",
                             ranked ? "data/ranked_offsets.c" : "data/offsets.c");
}

void keys_prepare_key(struct emitter *emitter)
{
    if (emitter->set->count == 0)
        return;
    if (emitter->set->settings.key_type != KEY_STRING) {
        keys_need(emitter, KEYS_INTEGERS);
    } else if (keys_are_in_rows(emitter->table)) {
        template_choose(emitter, "spellings", "data/spellings.c");
        gap_code(emitter, "key_text", "kw_fks_keys[$index].text");
        gap_code(emitter, "key_length", "kw_fks_keys[$index].length");
    } else {
        keys_need(emitter, KEYS_TEXT_AND_OFFSETS);
        gap_code(emitter, "key_text", "$text + kw_fks_offsets[$index]");
        gap_code(emitter, "key_length", "%s",
                 is_ranked(emitter->table)
                     ? "kw_fks_lengths[$index]"
                     : "kw_fks_offsets[$index + 1] - 1U - kw_fks_offsets[$index]");
    }
}

void keys_add_gaps(struct emitter *emitter)
{
    gap_code(emitter, "length_type", "%s", ctext_unsigned_type(emitter->set->longest));
    gap_block(emitter, "text_definition", print_text);
    gap_block(emitter, "long_text_definition", print_long_text);
    gap_block(emitter, "offsets", print_offsets);
    gap_block(emitter, "long_offsets", print_long_offsets);
    gap_block(emitter, "ranked_offsets", print_ranked_offsets);
    gap_block(emitter, "lengths", print_lengths);
    gap_block(emitter, "integers", print_integers);
}
