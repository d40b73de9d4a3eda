#include "write/reading.h"

#include "set/number.h"
#include "write/keys.h"
#include "write/rows.h"

#include <inttypes.h>

/* What it takes to find the letters in a keyword. Each does for those before it too. */
enum letters {
    LETTERS_ONLY,
    LETTERS_BY_ONE_BIT,  /* in lower case, no other byte has the bit 0x20, as with _ */
    LETTERS_BY_TWO_BITS, /* no other has both that and 0x40, as with digits */
    LETTERS_BY_RANGE
};

/* Stored words are in lower case, but text that kw_key gives out is as the input spelt it. */
static enum letters find_letters(const struct table *file)
{
    const struct keyset *set = file->set;
    const bool is_as_spelt = !keys_are_lowered(set) && (!file->stores_words || file->padded);
    enum letters letters = set->settings.ignore_case ? LETTERS_ONLY : LETTERS_BY_RANGE;
    bool has_capitals = false;
    for (size_t i = 0; i < set->count && letters != LETTERS_BY_RANGE; i++) {
        for (size_t j = 0; j < set->keys[i].length; j++) {
            const char c = set->keys[i].text[j];
            const enum letters needed = char_upper(c) != char_lower(c) ? LETTERS_ONLY
                                        : (c & 0x20) == 0              ? LETTERS_BY_ONE_BIT
                                        : (c & 0x40) == 0              ? LETTERS_BY_TWO_BITS
                                                                       : LETTERS_BY_RANGE;
            letters = needed > letters ? needed : letters;
            has_capitals = has_capitals || c != char_lower(c);
        }
    }
    return is_as_spelt && has_capitals ? LETTERS_BY_RANGE : letters;
}

uint64_t reading_filler(const struct table *file)
{
    return find_letters(file) == LETTERS_ONLY ? UINT64_C(0x2020202020202020) : 0;
}

static void add_case_gaps(struct emitter *emitter)
{
    const bool ignores_case = emitter->set->settings.ignore_case;
    const enum letters letters = find_letters(emitter->file);
    gap_flag(emitter, "ignores_case", ignores_case);
    gap_flag(emitter, "has_only_letters", letters == LETTERS_ONLY);
    gap_flag(emitter, "has_letters_by_one_bit", letters == LETTERS_BY_ONE_BIT);
    gap_flag(emitter, "has_letters_by_two_bits", letters == LETTERS_BY_TWO_BITS);
    gap_name(emitter, "differ", ignores_case ? "kw_fks_differ" : "kw_fks_xor");
    gap_name(emitter, "lower", ignores_case ? "kw_fks_lower" : "");
    gap_name(emitter, "fold",
             emitter->table->digest.blurs ? "kw_fks_blur"
             : ignores_case               ? "fks_fold_word"
                                          : "");
}

static void add_load_gaps(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    const struct digest *digest = &emitter->table->digest;
    const struct reading reading = digest->reading;
    const bool has_short_keys = set->shortest < WORD_BYTES || reading.count == 1;
    gap_flag(emitter, "loads_1", words_load(set, reading, 1));
    gap_flag(emitter, "loads_2", words_load(set, reading, 2));
    gap_flag(emitter, "loads_4", words_load(set, reading, 4));
    gap_flag(emitter, "mixes", reading.mixes);
    gap_flag(emitter, "has_empty_key", set->shortest == 0);
    gap_flag(emitter, "has_short_keys", has_short_keys);
    gap_flag(emitter, "has_long_keys", set->longest > reading.count * WORD_BYTES);
    gap_flag(emitter, "has_halves", has_short_keys || digest->form == DIGEST_ENDS);
    gap_flag(emitter, "has_word1", reading.count > 1);
    gap_flag(emitter, "has_word2", reading.count > 2);
    gap_flag(emitter, "has_word3", reading.count > 3);
    gap_flag(emitter, "is_signed", number_type_is_signed(set->settings.key_type));
    gap_flag(emitter, "reads_high_half", digest->factors[2] != 0);
    gap_flag(emitter, "has_wide_keys", number_type_size(set->settings.key_type) > 4);
    gap_number(emitter, "word_count", reading.count);
    gap_number(emitter, "covered", reading.count * WORD_BYTES);
    gap_number(emitter, "zero_count", reading.count > 2 ? 32 : 16);
    gap_number(emitter, "zero_middle", reading.count > 2 ? 16 : 8);
}

static void print_coefficients(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    for (size_t i = 0; i < digest->coefficient_count; i++) {
        text_format(emitter->out, "    %" PRIu64 ",", digest->coefficients[i]);
        rows_end(emitter->out, i);
    }
    emitter->table_bytes += digest->coefficient_count * sizeof(uint64_t);
}

/* A factor of a 16-bit x is unsigned, so that the product cannot overflow an int. */
static void add_factor(struct emitter *emitter, const char *name, uint64_t factor)
{
    gap_text(emitter, name,
             emitter->table->form == FORM_SMALL ? string_format("%" PRIu64 "U", factor)
             : factor < 10                      ? string_format("%" PRIu64, factor)
                                                : string_format("0x%" PRIx64, factor));
}

static void add_digest_gaps(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    const enum digest_form form = digest->form;
    gap_flag(emitter, "digest_ends", form == DIGEST_ENDS);
    gap_flag(emitter, "digest_last", form == DIGEST_LAST);
    gap_flag(emitter, "digest_pair", form == DIGEST_PAIR);
    gap_flag(emitter, "digest_words", form == DIGEST_WORDS);
    gap_flag(emitter, "digest_front", form == DIGEST_FRONT);
    gap_flag(emitter, "digest_dot", form == DIGEST_DOT);
    gap_flag(emitter, "digest_low_half", form == DIGEST_LOW_HALF);
    gap_flag(emitter, "digest_product", form == DIGEST_PRODUCT);
    gap_flag(emitter, "digest_residue", form == DIGEST_RESIDUE);
    gap_flag(emitter, "digest_offset", form == DIGEST_OFFSET);
    gap_flag(emitter, "is_wide", digest_is_wide(form));
    gap_flag(emitter, "by_length", digest->by_length);
    gap_flag(emitter, "splits", digest->splits);
    gap_flag(emitter, "has_window", form == DIGEST_ENDS && digest->windows);
    gap_flag(emitter, "hashes_middle", digest->middle_factor != 0);
    gap_name(emitter, "y", digest->splits ? "y" : "x");
    gap_name(emitter, "spread", digest->spreads ? "kw_fks_spread" : "");
    add_factor(emitter, "factor0", digest->factors[0]);
    add_factor(emitter, "factor1", digest->factors[1]);
    add_factor(emitter, "factor2", digest->factors[2]);
    add_factor(emitter, "factor3", digest->factors[3]);
    add_factor(emitter, "length_factor", digest->length_factor);
    add_factor(emitter, "middle_factor", digest->middle_factor);
    gap_number(emitter, "coefficient_count", digest->coefficient_count);
    gap_rows(emitter, "coefficients", print_coefficients);
}

void reading_add_gaps(struct emitter *emitter)
{
    add_case_gaps(emitter);
    add_load_gaps(emitter);
    add_digest_gaps(emitter);
}
