/* Compares the key with the one keyword that it can be: by stored words, by text, or as a number. */
#include "base/mem.h"
#include "write/keys.h"
#include "write/rows.h"
#include "write/step.h"
#include "write/stored.h"

/* match/compare_words_and_few_long.c tells lengths apart in 15 bits. */
enum { LONGEST_OF_FEW = 32767 };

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

static const char *text_difference(const struct emitter *emitter, const char *word,
                                   const char *address)
{
    return string_format(emitter->set->settings.ignore_case ? "kw_fks_differ(%s, fks_load(%s, 8))"
                                                            : "%s ^ fks_load(%s, 8)",
                         word, address);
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
    const size_t covered = table->digest.reading.count * WORD_BYTES;
    const bool has_long = set->longest > covered;
    /* Elsewhere the words come late, and a branch on the length alone is the cheaper one to miss. */
    const bool few_long =
        has_long && (table->form == FORM_LENGTHS || table->form == FORM_SHARED) &&
        set->longest <= LONGEST_OF_FEW &&
        words_cover_most(set, table->digest.reading.count, table_is_by_length(table));
    const bool has_marks = may_exit_early && table->form == FORM_LENGTHS;
    const bool reads_text = !table->stores_words || (has_long && !few_long);
    const bool place_finds_text = table->form == FORM_LENGTHS_PACKED;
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
        stored_choose(emitter);
    else
        template_choose(emitter, "steps", "match/read_text.c");
    if (few_long)
        template_choose(emitter, "steps", "match/difference.c");
    if (has_marks)
        template_choose(emitter, "steps", "match/marks.c");
    if (few_long)
        keys_need(emitter, KEYS_LONG_TEXT);
    else if (has_long)
        template_choose(emitter, "steps", "match/long.c");
    template_choose(emitter, "steps",
                    few_long              ? "match/compare_words_and_few_long.c"
                    : has_marks           ? "match/compare_marked_words.c"
                    : table->stores_words ? "match/compare_words.c"
                                          : "match/compare_text.c");
}
