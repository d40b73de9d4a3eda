#include "set/set.h"
#include "write/private.h"

#include <inttypes.h>

static void define_load_variables(struct emitter *emitter)
{
    const struct keyset *set = emitter->table->set;
    const size_t count = emitter->table->digest.word_count;
    const bool is_utf16 = set->settings.is_utf16;
    define_flag(emitter, "loads_1", words_load(set, count, 1));
    define_flag(emitter, "loads_2", words_load(set, count, 2));
    define_flag(emitter, "loads_4", words_load(set, count, 4));
    define_flag(emitter, "has_empty_key", set->shortest == 0);
    define_flag(emitter, "has_lengths", set->longest > 0);
    define_flag(emitter, "has_short_keys",
                units_size(set, set->shortest) < WORD_BYTES ||
                    (count == 1 && emitter->table->lookup != LOOKUP_PLAIN));
    define_flag(emitter, "has_long_keys", words_fall_short(set, set->longest, count));
    define_flag(emitter, "has_word1", count > 1);
    define_flag(emitter, "has_word2", count > 2);
    define_flag(emitter, "has_word3", count > 3);
    define_flag(emitter, "is_signed", number_type_is_signed(set->settings.key_type));
    define_flag(emitter, "reads_high_half", emitter->table->digest.factors[2] != 0);
    define_flag(emitter, "has_wide_keys", number_type_size(set->settings.key_type) > 4);
    define_name(emitter, "bytes", is_utf16 ? "kw_fks_bytes" : "");
    define_name(emitter, "size", is_utf16 ? "2 * len" : "len");
    define_number(emitter, "word_count", count);
    define_number(emitter, "covered_bytes", count * WORD_BYTES);
    define_number(emitter, "covered", count * WORD_BYTES / units_size(set, 1));
    define_number(emitter, "zero_count", count > 2 ? 32 : 16);
    define_number(emitter, "zero_middle", count > 2 ? 16 : 8);
}

static void print_coefficients(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    for (size_t i = 0; i < digest->coefficient_count; i++)
        rows_add_item(emitter->out, i, digest->coefficient_count,
                      string_format("%10" PRIu64 ",", digest->coefficients[i]));
    emitter->table_bytes += digest->coefficient_count * sizeof(uint32_t);
}

/* A factor of a 16-bit x is unsigned, so that the product cannot overflow an int. */
static void add_factor(struct emitter *emitter, const char *name, uint64_t factor)
{
    define_text(emitter, name,
                emitter->table->form == FORM_SMALL ? string_format("%" PRIu64 "U", factor)
                : factor < 10                      ? string_format("%" PRIu64, factor)
                                                   : string_format("0x%" PRIx64, factor));
}

static void define_digest_variables(struct emitter *emitter)
{
    const struct digest *digest = &emitter->table->digest;
    const enum digest_form form = digest->form;
    define_flag(emitter, "digest_ends", form == DIGEST_ENDS);
    define_flag(emitter, "digest_pair", form == DIGEST_PAIR);
    define_flag(emitter, "digest_front", form == DIGEST_FRONT);
    define_flag(emitter, "digest_low_half", form == DIGEST_LOW_HALF);
    define_flag(emitter, "digest_residue", form == DIGEST_RESIDUE);
    define_flag(emitter, "digest_offset", form == DIGEST_OFFSET);
    define_flag(emitter, "by_length", digest->by_length);
    define_flag(emitter, "splits", digest->splits);
    define_flag(emitter, "has_window", form == DIGEST_ENDS && digest->places);
    define_flag(emitter, "hashes_middle", digest->middle_factor != 0);
    define_name(emitter, "y", digest->splits ? "y" : "x");
    define_name(emitter, "digits", digest->splits ? "x, y" : "x");
    define_name(emitter, "mixed", digest->middle_factor != 0 ? "key, s, len" : "key");
    define_name(emitter, "spread", digest->spreads ? "kw_fks_spread" : "");
    add_factor(emitter, "factor0", digest->factors[0]);
    add_factor(emitter, "factor1", digest->factors[1]);
    add_factor(emitter, "factor2", digest->factors[2]);
    add_factor(emitter, "factor3", digest->factors[3]);
    add_factor(emitter, "length_factor", digest->length_factor);
    add_factor(emitter, "middle_factor", digest->middle_factor);
    define_number(emitter, "coefficient_count", digest->coefficient_count);
    define_rows(emitter, "coefficients", print_coefficients);
}

void digits_define(struct emitter *emitter)
{
    define_load_variables(emitter);
    define_digest_variables(emitter);
}
