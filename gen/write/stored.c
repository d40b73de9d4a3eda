/* Prints the keywords' words, which a table stores so that a lookup need not read their text. */
#include "base/base.h"
#include "c/c.h"
#include "write/private.h"

#include <inttypes.h>

static const struct keyword no_keyword = {.text = ""};

static const struct keyword *key_in_row(const struct keyset *set, size_t row)
{
    return row > 0 ? &set->keys[row - 1] : &no_keyword;
}

/* A row names its keyword in a literal if the text is made of those, or else in a comment. */
static void end_row(struct text *out, const struct keyword *key, bool has_text)
{
    if (has_text) {
        struct text literal = {0};
        ctext_one_line_literal(&literal, key->text, key->length);
        text_char(out, ',');
        rows_make_room(out, literal.length + strlen(") \\"), " \\\n        ");
        text_put(out, text_finish(&literal));
    }
    text_char(out, ')');
    if (key != &no_keyword && !(has_text && unicode_is_ascii(key->text, key->length)))
        rows_comment_with_key(out, key);
    text_put(out, " \\\n");
}

/* A row has two words even where one would do, so that a ninth byte in some keyword changes no other. */
static size_t printed_words(const struct table *table)
{
    return table->digest.word_count > 2 ? table->digest.word_count : 2;
}

static void print_rows(struct emitter *emitter)
{
    const struct keyset *set = emitter->table->set;
    const size_t count = printed_words(emitter->table);
    const char *macro = template_name(emitter, "ROW");
    const bool has_text = keys_are_in_rows(emitter);
    struct text *out = emitter->out;
    for (size_t row = 0; row <= set->count; row++) {
        const struct words words = words_of(set, key_in_row(set, row), count);
        text_format(out, "    %s(", macro);
        for (size_t w = 0; w < count; w++) {
            text_put(out, w == 0 ? "" : w == 2 && count == 4 ? ", \\\n        " : ", ");
            rows_hex(out, words.word[w], 16);
        }
        end_row(out, key_in_row(emitter->set, row), has_text);
    }
    emitter->table_bytes += (set->count + 1) * emitter->table->digest.word_count * WORD_BYTES;
}

static const char *columns(size_t count)
{
    struct text list = {0};
    for (size_t w = 0; w < count; w++)
        text_format(&list, "%s{kw_fks_ROWS(kw_fks_WORD%zu)}", w ? ", " : "", w);
    return text_finish(&list);
}

static void print_lengths(struct emitter *emitter)
{
    const struct keyset *set = emitter->table->set;
    uint32_t *lengths = mem_zeroed(set->count + 1, sizeof *lengths);
    for (size_t i = 0; i < set->count; i++)
        lengths[i + 1] = set->keys[i].length;
    rows_own_numbers(emitter, lengths, set->count + 1, (uint32_t)set->longest);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const size_t count = table->digest.word_count;
    const uint64_t filler = letters_filler(emitter);
    struct text *out = emitter->out;
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const struct keyword *key = key_in_row(table->set, table->slots[slot]);
        const struct words words = words_of(table->set, key, count);
        progress_step("writing", slot, table->slot_count);
        for (size_t w = 0; w < count; w++) {
            text_put(out, w == 0 ? "    {{{" : w == 2 ? ",\n      {" : ", {");
            rows_hex(out, (words.word[w] | filler) & UINT32_MAX, 8);
            text_put(out, ", ");
            rows_hex(out, (words.word[w] | filler) >> 32, 8);
            text_char(out, '}');
        }
        text_put(out, "}, ");
        text_number(out, key->length, 2);
        text_put(out, ", ");
        text_number(out, table->slots[slot], 0);
        text_put(out, "},");
        if (table->slots[slot] > 0)
            rows_comment_with_key(out, key_in_row(emitter->set, table->slots[slot]));
        text_char(out, '\n');
    }
    emitter->table_bytes += table->slot_count * (count * WORD_BYTES + sizeof(uint32_t));
}

static size_t count_between(const struct table *table, size_t key)
{
    return words_between(table->set, &table->set->keys[key], table->digest.word_count);
}

static void print_middles(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    struct text *out = emitter->out;
    for (size_t i = 0; i < table->set->count; i++) {
        const char *middle = table->set->keys[i].text + words_front(table->digest.word_count);
        const size_t count = count_between(table, i);
        for (size_t w = 0; w < count; w++) {
            text_put(out, w == 0 ? "    " : w % 2 == 0 ? "\n    " : " ");
            rows_hex(out, bytes_load8(middle + w * WORD_BYTES), 16);
            text_char(out, ',');
        }
        if (count > 0)
            rows_end_with_key(out, &emitter->set->keys[i]);
        emitter->table_bytes += count * WORD_BYTES;
    }
}

static void print_middle_starts(struct emitter *emitter)
{
    const size_t count = emitter->set->count;
    uint32_t *starts = mem_zeroed(count + 2, sizeof *starts);
    for (size_t i = 0; i < count; i++)
        starts[i + 2] = starts[i + 1] + (uint32_t)count_between(emitter->table, i);
    rows_own_numbers(emitter, starts, count + 2, starts[count + 1]);
}

void stored_define(struct emitter *emitter)
{
    static const char *const names[MOST_WORDS + 1] = {
        [2] = "w0, w1", "w0, w1, w2", "w0, w1, w2, w3"};
    const struct table *table = emitter->table;
    const bool stores_words = table->stores_words && emitter->has_lookup;
    size_t middle_count = 0;
    for (size_t i = 0; stores_words && i < table->set->count; i++)
        middle_count += count_between(table, i);
    define_flag(emitter, "stores_words", stores_words);
    define_flag(emitter, "words_in_rows", emitter->has_word_rows);
    define_flag(emitter, "words_in_slots", stores_words && table->form == FORM_SHARED);
    define_name(emitter, "row_names",
                string_format("%s%s", names[printed_words(table)],
                              keys_are_in_rows(emitter) ? ", text" : ""));
    define_text(emitter, "filler",
                letters_filler(emitter) ? string_format(" | 0x%016" PRIx64, letters_filler(emitter))
                                        : "");
    define_name(emitter, "middle_type", ctext_unsigned_type(middle_count));
    define_number(emitter, "middle_count", middle_count);
    define_number(emitter, "front", words_front(table->digest.word_count));
    define_rows(emitter, "word_rows", print_rows);
    define_name(emitter, "word_columns", columns(table->digest.word_count));
    define_rows(emitter, "lengths", print_lengths);
    define_rows(emitter, "word_slots", print_slots);
    define_rows(emitter, "middles", print_middles);
    define_rows(emitter, "middle_starts", print_middle_starts);
}
