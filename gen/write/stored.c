#include "write/stored.h"

#include "base/mem.h"
#include "base/progress.h"
#include "write/ctext.h"
#include "write/reading.h"
#include "write/rows.h"

static const struct keyword no_keyword = {.text = ""};

static const struct keyword *key_in_row(const struct keyset *set, size_t row)
{
    return row > 0 ? &set->keys[row - 1] : &no_keyword;
}

static void print_rows(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const struct reading reading = emitter->table->digest.reading;
    const char *macro = template_name(emitter, "ROW");
    const uint64_t filler = reading_filler(emitter->file);
    struct text *out = emitter->out;
    for (size_t row = 0; row <= set->count; row++) {
        const struct words words = words_of(set, key_in_row(set, row), reading);
        text_format(out, "    %s(", macro);
        for (size_t w = 0; w < reading.count; w++) {
            text_put(out, w == 0 ? "" : w == 2 && reading.count == 4 ? ", \\\n        " : ", ");
            rows_hex(out, words.word[w] | filler, 16);
        }
        text_char(out, ')');
        if (row > 0)
            rows_comment_with_key(out, row, key_in_row(set, row));
        text_put(out, row == 0 ? " /* 0, for none */ \\\n" : " \\\n");
    }
    emitter->table_bytes += (set->count + 1) * reading.count * WORD_BYTES;
}

static void print_lengths(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *lengths = mem_zeroed(set->count + 1, sizeof *lengths);
    for (size_t i = 0; i < set->count; i++)
        lengths[i + 1] = set->keys[i].length;
    rows_own_numbers(emitter, lengths, set->count + 1, (uint32_t)set->longest);
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct reading reading = table->digest.reading;
    const uint64_t filler = reading_filler(emitter->file);
    struct text *out = emitter->out;
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const struct keyword *key = key_in_row(table->set, table->slots[slot]);
        const struct words words = words_of(table->set, key, reading);
        progress_step("writing", slot, table->slot_count);
        for (size_t w = 0; w < reading.count; w++) {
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
            rows_comment_with_key(out, NO_NUMBER, key);
        text_char(out, '\n');
    }
    emitter->table_bytes += table->slot_count * (reading.count * WORD_BYTES + sizeof(uint32_t));
}

/* The last of them may overlap the words that are read from the key's end. */
static uint32_t middle_words(const struct table *table, const struct keyword *key)
{
    const uint32_t covered = (uint32_t)table->digest.reading.count * WORD_BYTES;
    return key->length > covered ? (key->length - covered + WORD_BYTES - 1) / WORD_BYTES : 0;
}

static void print_middles(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const enum fks_case mode = set->settings.ignore_case ? FKS_IGNORE_CASE : FKS_MATCH_CASE;
    struct text *out = emitter->out;
    for (size_t i = 0; i < set->count; i++) {
        const struct keyword *key = &set->keys[i];
        const char *middle = key->text + words_front(emitter->table->digest.reading);
        const size_t count = middle_words(emitter->table, key);
        for (size_t w = 0; w < count; w++) {
            text_put(out, w == 0 ? "    " : w % 2 == 0 ? "\n    " : " ");
            rows_hex(out, fks_load_as(middle + w * WORD_BYTES, WORD_BYTES, mode), 16);
            text_char(out, ',');
        }
        if (count > 0)
            rows_end_with_key(out, i + 1, key);
        emitter->table_bytes += count * WORD_BYTES;
    }
}

static void print_middle_starts(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    uint32_t *starts = mem_zeroed(set->count + 2, sizeof *starts);
    for (size_t i = 0; i < set->count; i++)
        starts[i + 2] = starts[i + 1] + middle_words(emitter->table, &set->keys[i]);
    rows_own_numbers(emitter, starts, set->count + 2, starts[set->count + 1]);
}

void stored_add_gaps(struct emitter *emitter)
{
    static const char *const names[MOST_WORDS + 1] = {"", "w0", "w0, w1", "w0, w1, w2",
                                                      "w0, w1, w2, w3"};
    const struct table *table = emitter->table;
    const bool stores_words = table->stores_words;
    size_t middle_count = 0;
    for (size_t i = 0; stores_words && i < table->set->count; i++)
        middle_count += middle_words(table, &table->set->keys[i]);
    gap_flag(emitter, "stores_words", stores_words);
    gap_flag(emitter, "words_in_rows", stores_words && table->form != FORM_SHARED);
    gap_flag(emitter, "words_in_slots", stores_words && table->form == FORM_SHARED);
    gap_name(emitter, "word_names", names[table->digest.reading.count]);
    gap_name(emitter, "middle_type", ctext_unsigned_type(middle_count));
    gap_number(emitter, "middle_count", middle_count);
    gap_number(emitter, "front", words_front(table->digest.reading));
    gap_rows(emitter, "word_rows", print_rows);
    gap_rows(emitter, "lengths", print_lengths);
    gap_rows(emitter, "word_slots", print_slots);
    gap_rows(emitter, "middles", print_middles);
    gap_rows(emitter, "middle_starts", print_middle_starts);
}
