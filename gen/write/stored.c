#include "write/stored.h"

#include "base/progress.h"
#include "base/unicode.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/rows.h"

#include <inttypes.h>

/* What it takes to find the letters in a lower-case keyword. Each does for those before it too. */
enum letters {
    LETTERS_ONLY,
    LETTERS_BY_ONE_BIT,  /* no other byte has the bit 0x20, as with _ */
    LETTERS_BY_TWO_BITS, /* no other has both that and 0x40, as with digits */
    LETTERS_BY_RANGE
};

static const struct {
    const char *bits, *reason, *words;
} letter_tests[] = {
    [LETTERS_ONLY] = {"0x2020202020202020",
                      "It can be set in every byte, as these keywords have only letters.",
                      "words with 0x20 set in each byte"},
    [LETTERS_BY_ONE_BIT] = {"(keyword & 0x2020202020202020)",
                            "Of the stored bytes, only the letters have that bit.",
                            "words in lower case"},
    [LETTERS_BY_TWO_BITS] = {"(keyword & keyword >> 1 & 0x2020202020202020)",
                             "Of the stored bytes, only the letters have both that bit and 0x40.",
                             "words in lower case"},
    [LETTERS_BY_RANGE] = {"", "", "words in lower case"},
};

/*
 * LETTERS_ONLY takes spaces for the zeros past a short key's end. Where no length is compared, that
 * is safe only if x confuses them too, so that such a text goes to the other crossed slot.
 */
static enum letters find_letters(const struct table *table)
{
    const struct keyset *set = table->set;
    enum letters letters = !set->settings.ignore_case                          ? LETTERS_BY_RANGE
                           : table_is_by_length(table) && !table->digest.blurs ? LETTERS_BY_ONE_BIT
                                                                               : LETTERS_ONLY;
    for (size_t i = 0; i < set->count && letters != LETTERS_BY_RANGE; i++) {
        for (size_t j = 0; j < set->keys[i].length; j++) {
            const char c = set->keys[i].text[j];
            const enum letters needed = char_upper(c) != char_lower(c) ? LETTERS_ONLY
                                        : (c & 0x20) == 0              ? LETTERS_BY_ONE_BIT
                                        : (c & 0x40) == 0              ? LETTERS_BY_TWO_BITS
                                                                       : LETTERS_BY_RANGE;
            letters = needed > letters ? needed : letters;
        }
    }
    return letters;
}

/* Under LETTERS_ONLY the lookup sets 0x20 in every byte, those past a short key's end too. */
static void print_words(struct emitter *emitter, const struct keyword *key, enum letters letters)
{
    const bool in_halves = emitter->table->form == FORM_SHARED;
    const struct reading reading = emitter->table->digest.reading;
    const struct words words = words_of(emitter->set, key, reading);
    const uint64_t blur = letters == LETTERS_ONLY ? UINT64_C(0x2020202020202020) : 0;
    for (size_t w = 0; w < reading.count; w++) {
        text_put(emitter->out, w == 0 ? "" : ", ");
        const uint64_t word = words.word[w] | blur;
        if (in_halves) {
            text_char(emitter->out, '{');
            rows_hex(emitter->out, word & UINT32_MAX, 8);
            text_put(emitter->out, ", ");
            rows_hex(emitter->out, word >> 32, 8);
            text_char(emitter->out, '}');
        } else {
            rows_hex(emitter->out, word, 16);
        }
    }
    emitter->table_bytes += reading.count * WORD_BYTES;
}

/* Where level one is the length, a slot names no keyword of another. */
static bool stores_lengths(const struct emitter *emitter)
{
    return !table_is_by_length(emitter->table);
}

static void print_rows(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    const char *start = template_code(emitter, "    ROW(");
    const bool has_text = keys_are_in_rows(emitter->table);
    const enum letters letters = find_letters(emitter->table);
    for (size_t i = 0; i < set->count; i++) {
        const struct keyword *key = &set->keys[i];
        text_put(out, start);
        print_words(emitter, key, letters);
        if (stores_lengths(emitter))
            text_format(out, ", %2" PRIu32, key->length);
        if (has_text) {
            text_put(out, ", ");
            ctext_one_line_literal(out, key->text, key->length);
        }
        text_char(out, ')');
        if (has_text && unicode_is_ascii(key->text, key->length))
            text_format(out, "%*s /* %zu */", (int)(set->longest - key->length), "", i);
        else
            rows_comment_with_key(out, (int64_t)i, key);
        text_put(out, " \\\n");
    }
    emitter->table_bytes +=
        stores_lengths(emitter) ? set->count * ctext_unsigned_size(set->longest) : 0;
    emitter->table_bytes += has_text ? set->count * (set->longest + 2) : 0;
}

static void print_slots(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const enum letters letters = find_letters(table);
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const struct keyword *key = &table->set->keys[table->slots[slot]];
        progress_step("writing", slot, table->slot_count);
        text_put(emitter->out, "    {");
        print_words(emitter, key, letters);
        text_put(emitter->out, ", ");
        text_number(emitter->out, key->length, 2);
        text_put(emitter->out, ", ");
        text_number(emitter->out, table->slots[slot], 0);
        text_put(emitter->out, "},");
        rows_end_with_key(emitter->out, slot, key);
    }
    emitter->table_bytes += table->slot_count * sizeof(uint32_t);
}

/* All but the last are ORed together. kw_fks_answer takes that one by itself. */
static void add_differences(struct emitter *emitter, const char *const *columns, size_t count)
{
    const bool in_slots = emitter->table->form == FORM_SHARED;
    const enum letters letters = find_letters(emitter->table);
    const char *helper = letters == LETTERS_BY_RANGE ? "kw_fks_differ" : "kw_fks_differ_lower";
    struct text first = {0}, whole = {0};
    const char *last = "0";
    for (size_t i = 0; i < count; i++) {
        const bool is_word = i < emitter->table->digest.reading.count;
        const char *stored = string_format(!in_slots ? "kw_fks_words.%s[i]"
                                           : is_word ? "kw_fks_join(slot->%s)"
                                                     : "slot->%s",
                                           columns[i]);
        const bool is_call = is_word && emitter->set->settings.ignore_case;
        const char *term = is_call ? string_format("%s(%s, %s)", helper, columns[i], stored)
                                   : string_format("%s ^ %s", is_word ? columns[i] : "len", stored);
        const char *joined =
            string_format(is_call ? "%s%s" : "%s(%s)", i > 0 ? " |\n        " : "", term);
        text_put(&whole, joined);
        if (i > 0 && i + 1 == count)
            last = term;
        else
            text_put(&first, count <= 2 ? term : joined);
    }
    gap_code(emitter, "letter_bits", "%s", letter_tests[letters].bits);
    gap_text(emitter, "letter_reason", letter_tests[letters].reason);
    gap_code(emitter, "differences", "%s", text_finish(&first));
    gap_code(emitter, "last_difference", "%s", last);
    gap_code(emitter, "whole_difference", "%s", text_finish(&whole));
}

static void choose_columns(struct emitter *emitter, const char *const *columns, size_t count)
{
    struct text members = {0}, names = {0}, initializers = {0};
    for (size_t i = 0; i < count; i++) {
        const char *name = template_code(emitter, columns[i]);
        const bool is_word = i < emitter->table->digest.reading.count;
        text_format(&members, "%s%s[$rows]",
                    i == 0    ? "    uint64_t "
                    : is_word ? ", "
                              : ";\n    $length_type ",
                    columns[i]);
        text_format(&names, "%s%s", i ? ", " : "", name);
        text_format(&initializers, "%s{kw_fks_rows(kw_fks_%s)}",
                    i == 0  ? ""
                    : i % 2 ? ", "
                            : ",\n    ",
                    name);
        template_choose_with(emitter, "columns", "match/column.c", "n", name);
    }
    text_put(&names, keys_are_in_rows(emitter->table) ? ", text" : "");
    gap_text(emitter, "column_names", text_finish(&names));
    gap_code(emitter, "word_members", "%s;\n", text_finish(&members));
    gap_code(emitter, "word_columns", "%s", text_finish(&initializers));
    gap_block(emitter, "word_rows", print_rows);
    template_choose(emitter, "steps", "match/words.c");
}

void stored_choose(struct emitter *emitter)
{
    const char *columns[MOST_WORDS + 1];
    size_t count = 0;
    struct text words = {0};
    for (; count < emitter->table->digest.reading.count; count++) {
        columns[count] = string_format("word%zu", count);
        text_format(&words, "%s%s[2]", count ? ", " : "", columns[count]);
    }
    if (stores_lengths(emitter))
        columns[count++] = "length";
    gap_text(
        emitter, "row_contents",
        string_format("%s%s",
                      emitter->set->settings.ignore_case
                          ? letter_tests[find_letters(emitter->table)].words
                          : "words",
                      stores_lengths(emitter) ? " and its length" : ", as the lookup reads them"));
    gap_code(emitter, "slot_words", "%s", text_finish(&words));
    gap_block(emitter, "word_slots", print_slots);
    add_differences(emitter, columns, count);
    if (emitter->table->form != FORM_SHARED)
        choose_columns(emitter, columns, count);
}
