#include "write/private.h"

#include <inttypes.h>

/* What it takes to find the letters in a keyword. Each does for those before it too. */
enum letters {
    LETTERS_ONLY,
    LETTERS_BY_ONE_BIT,  /* in lower case, no other unit has the bit 0x20, as with _ */
    LETTERS_BY_TWO_BITS, /* no other has both that and 0x40, as with digits */
    LETTERS_BY_RANGE
};

static enum letters needed_for(uint32_t unit)
{
    return unit >= 'a' && unit <= 'z' ? LETTERS_ONLY
           : (unit & 0x20) == 0       ? LETTERS_BY_ONE_BIT
           : (unit & 0x40) == 0       ? LETTERS_BY_TWO_BITS
                                      : LETTERS_BY_RANGE;
}

/*
 * Stored words are in lower case, but text that kw_key gives out is as the input spelt it. Words that
 * are read from the text have zeros, and no filler, where a short keyword has no byte.
 */
static enum letters find_letters(const struct table *table)
{
    const struct keyset *set = table->set;
    const bool is_as_spelt = !shape_text_is_lowered(table) && !table->stores_words;
    const bool reads_text = table->lookup != LOOKUP_PADDED && !table->stores_words;
    enum letters letters = !set->settings.ignore_case ? LETTERS_BY_RANGE
                           : reads_text               ? LETTERS_BY_ONE_BIT
                                                      : LETTERS_ONLY;
    for (size_t i = 0; i < set->count && letters != LETTERS_BY_RANGE; i++) {
        const struct keyword *key = &set->keys[i];
        if (is_as_spelt && memcmp(key->text, table->input->keys[i].text, key->length) != 0)
            return LETTERS_BY_RANGE;
        for (size_t j = 0; j < key->length; j++) {
            const enum letters needed = needed_for(units_at(set, key, j));
            letters = needed > letters ? needed : letters;
        }
    }
    return letters;
}

static uint64_t case_bits(const struct table *table)
{
    return table->set->settings.is_utf16 ? UINT64_C(0x0020002000200020)
                                         : UINT64_C(0x2020202020202020);
}

uint64_t letters_filler(const struct table *table)
{
    return find_letters(table) == LETTERS_ONLY ? case_bits(table) : 0;
}

void letters_define(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool ignores_case = table->set->settings.ignore_case;
    const enum letters letters = find_letters(table);
    define_flag(emitter, "ignores_case", ignores_case);
    define_flag(emitter, "has_only_letters", letters == LETTERS_ONLY);
    define_flag(emitter, "has_letters_by_one_bit", letters == LETTERS_BY_ONE_BIT);
    define_flag(emitter, "has_letters_by_two_bits", letters == LETTERS_BY_TWO_BITS);
    define_text(emitter, "case_bits", string_format("0x%016" PRIx64, case_bits(table)));
    define_name(emitter, "differ", ignores_case ? "kw_fks_differ" : "^");
    define_name(emitter, "differs", ignores_case ? "kw_fks_DIFFERS" : "!=");
    define_name(emitter, "lower", ignores_case ? "kw_fks_lower" : "");
    define_name(emitter, "fold",
                table->digest.blurs             ? "kw_fks_blur"
                : !ignores_case                 ? ""
                : table->set->settings.is_utf16 ? "kw_fks_fold_units"
                                                : "fks_fold_word");
}
