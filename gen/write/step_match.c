/* Compares the key with the one keyword that it can be: by stored words, by text, or as a number. */
#include "base/mem.h"
#include "base/unicode.h"
#include "write/ctext.h"
#include "write/keys.h"
#include "write/rows.h"
#include "write/step.h"

#include <inttypes.h>

/* match/compare_words_and_few_long.c tells lengths apart in 15 bits. */
enum { LONGEST_OF_FEW = 32767 };

static size_t word_count(const struct emitter *emitter)
{
    return emitter->table->digest.word_count;
}

/* Where level one is the length, a slot names no keyword of another. */
static bool stores_lengths(const struct emitter *emitter)
{
    return !table_is_by_length(emitter->table);
}

static void print_word_rows(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    const char *start = template_code(emitter, "    ROW(");
    const bool has_text = keys_are_in_rows(emitter->table);
    for (size_t i = 0; i < set->count; i++) {
        const struct words words = words_of(set, &set->keys[i], word_count(emitter));
        for (size_t w = 0; w < word_count(emitter); w++)
            text_format(out, "%s0x%016" PRIx64, w == 0 ? start : ", ", words.word[w]);
        if (stores_lengths(emitter))
            text_format(out, ", %2" PRIu32, set->keys[i].length);
        if (has_text) {
            text_put(out, ", ");
            ctext_one_line_literal(out, set->keys[i].text, set->keys[i].length);
        }
        text_char(out, ')');
        if (has_text && unicode_is_ascii(set->keys[i].text, set->keys[i].length))
            text_format(out, "%*s /* %zu */", (int)(set->longest - set->keys[i].length), "", i);
        else
            rows_comment_with_key(out, (int64_t)i, &set->keys[i]);
        text_put(out, " \\\n");
    }
    emitter->table_bytes +=
        set->count * (word_count(emitter) * WORD_BYTES +
                      (stores_lengths(emitter) ? ctext_unsigned_size(set->longest) : 0) +
                      (has_text ? set->longest + 2 : 0));
}

static void print_marks(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    uint32_t *marks = mem_zeroed(table->slot_count, sizeof *marks);
    for (uint32_t slot = 0; slot < table->slot_count; slot++) {
        const struct keyword *key = &table->set->keys[table->slots[slot]];
        marks[slot] = digest_key(&table->digest, table->set, key).y & UINT16_MAX;
    }
    emitter->table_bytes += rows_numbers(emitter->out, marks, table->slot_count, UINT16_MAX);
}

/* Whether, in lower case, only the keywords' letters have both of the bits 0x40 and 0x20. */
static bool letters_stand_out(const struct keyset *set)
{
    for (size_t i = 0; i < set->count; i++) {
        for (size_t j = 0; j < set->keys[i].length; j++) {
            const char c = set->keys[i].text[j];
            if ((c & 0x60) == 0x60 && char_upper(c) == c)
                return false;
        }
    }
    return true;
}

/* `helper` is the one that ignores case. */
static const char *difference(const struct emitter *emitter, const char *helper, const char *word,
                              const char *keyword)
{
    return emitter->set->settings.ignore_case ? string_format("%s(%s, %s)", helper, word, keyword)
                                              : string_format("%s ^ %s", word, keyword);
}

static const char *text_difference(const struct emitter *emitter, const char *word,
                                   const char *address)
{
    return difference(emitter, "kw_fks_differ", word, string_format("fks_load(%s, 8)", address));
}

/* All but the last are ORed together. kw_fks_answer takes that one by itself. */
static void add_differences(struct emitter *emitter, const char *const *columns, size_t count)
{
    const bool ignores_case = emitter->set->settings.ignore_case;
    const char *helper =
        ignores_case && letters_stand_out(emitter->set) ? "kw_fks_differ_lower" : "kw_fks_differ";
    struct text first = {0};
    const char *last = "0";
    for (size_t i = 0; i < count; i++) {
        const char *stored = string_format("kw_fks_words.%s[i]", columns[i]);
        const char *term = i < word_count(emitter) ? difference(emitter, helper, columns[i], stored)
                                                   : string_format("len ^ %s", stored);
        if (i > 0 && i + 1 == count)
            last = term;
        else
            text_format(&first, ignores_case || count <= 2 ? "%s%s" : "%s(%s)",
                        i > 0 ? " |\n        " : "", term);
    }
    gap_code(emitter, "differences", "%s", text_finish(&first));
    gap_code(emitter, "last_difference", "%s", last);
}

static void choose_word_table(struct emitter *emitter)
{
    const char *columns[MOST_WORDS + 1];
    size_t count = 0;
    struct text members = {0}, names = {0}, initializers = {0};
    for (; count < word_count(emitter); count++) {
        columns[count] = string_format("word%zu", count);
        text_format(&members, "%s%s[$rows]", count ? ", " : "    uint64_t ", columns[count]);
    }
    if (stores_lengths(emitter)) {
        columns[count++] = "length";
        text_put(&members, ";\n    $length_type length[$rows]");
    }
    for (size_t i = 0; i < count; i++) {
        const char *name = template_code(emitter, columns[i]);
        text_format(&names, "%s%s", i ? ", " : "", name);
        text_format(&initializers, "%s{kw_fks_rows(kw_fks_%s)}",
                    i == 0  ? ""
                    : i % 2 ? ", "
                            : ",\n    ",
                    name);
        template_choose_with(emitter, "columns", "match/column.c", "n", name);
    }
    gap_text(
        emitter, "row_contents",
        string_format("%s%s", emitter->set->settings.ignore_case ? "words in lower case" : "words",
                      stores_lengths(emitter) ? ", and its length" : ", as the lookup reads them"));
    text_put(&names, keys_are_in_rows(emitter->table) ? ", text" : "");
    gap_text(emitter, "column_names", text_finish(&names));
    gap_code(emitter, "word_members", "%s;\n", text_finish(&members));
    gap_code(emitter, "word_columns", "%s", text_finish(&initializers));
    gap_block(emitter, "word_rows", print_word_rows);
    add_differences(emitter, columns, count);
    template_choose(emitter, "steps", "match/words.c");
}

void step_match(struct emitter *emitter, bool may_exit_early)
{
    const struct table *table = emitter->table;
    const struct keyset *set = emitter->set;
    if (set->settings.key_type != KEY_STRING) {
        keys_need(emitter, KEYS_INTEGERS);
        template_choose(emitter, "steps", "match/compare_integer.c");
        return;
    }
    const size_t covered = word_count(emitter) * WORD_BYTES;
    const bool has_long = set->longest > covered;
    const bool few_long = has_long && table->stores_words && set->longest <= LONGEST_OF_FEW &&
                          words_cover_most(set, word_count(emitter));
    const bool reads_text = !table->stores_words || (has_long && !few_long);
    const bool place_finds_text = table->form == FORM_SHARED || table->form == FORM_LENGTHS_PACKED;
    gap_number(emitter, "covered", covered);
    gap_block(emitter, "marks", print_marks);
    gap_code(emitter, "start_difference", "%s",
             text_difference(emitter, "fks_load(s + start, 8)", "text + start"));
    gap_code(emitter, "end_difference", "%s",
             text_difference(emitter, "fks_load(s + end, 8)", "text + end"));
    gap_code(emitter, "text_differences", "(%s) |\n        (%s)",
             text_difference(emitter, "word0", "text"),
             text_difference(emitter, "last", "text + n - k"));

    /* Declarations come first, then the branches, then the answer. */
    if (reads_text)
        keys_need(emitter, place_finds_text ? KEYS_TEXT : KEYS_TEXT_AND_OFFSETS);
    if (reads_text && !place_finds_text)
        template_choose(emitter, "steps", "match/fetch_text.c");
    if (table->stores_words)
        choose_word_table(emitter);
    else
        template_choose(emitter, "steps", "match/read_text.c");
    if (few_long)
        template_choose(emitter, "steps", "match/difference.c");
    if (may_exit_early && table->form == FORM_LENGTHS)
        template_choose(emitter, "steps", "match/marks.c");
    if (few_long)
        keys_need(emitter, KEYS_LONG_TEXT);
    else if (has_long)
        template_choose(emitter, "steps", "match/long.c");
    template_choose(emitter, "steps",
                    few_long              ? "match/compare_words_and_few_long.c"
                    : table->stores_words ? "match/compare_words.c"
                                          : "match/compare_text.c");
}
