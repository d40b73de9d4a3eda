/* Defines the variables of templates/lookup: how a key is read, folded, made into x and compared. */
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
static enum letters find_letters(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct keyset *set = table->set;
    const bool is_as_spelt = !emitter->text_is_lowered && !table->stores_words;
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

uint64_t letters_filler(const struct emitter *emitter)
{
    const struct table *table = emitter->table;
    return find_letters(emitter) == LETTERS_ONLY ? case_bits(table) : 0;
}

static void define_case_variables(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const bool ignores_case = table->set->settings.ignore_case;
    const enum letters letters = find_letters(emitter);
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

static void print_places(struct emitter *emitter)
{
    for (size_t i = 0; i < emitter->table->digest.place_count; i++) {
        define_number(emitter, "place", i);
        define_name(emitter, "picked", string_format("char_at%zu", i));
        template_render(emitter,
                        emitter->table->form == FORM_SMALL ? "place/small.c" : "lookup/plain.c",
                        "place");
    }
}

/* In gperf's stand-in, the type of x may have more than 32 bits. */
static const char *picked_sum(const struct table *table)
{
    const struct digest *digest = &table->digest;
    struct text sum = {0};
    text_format(&sum, "first_char + (last_char << %u)", digest_shift(digest, 1));
    for (size_t i = 0; i < digest->place_count; i++)
        text_format(&sum, " + (char_at%zu << %u)", i, digest_shift(digest, 2 + i));
    const bool fits_anyway =
        table->form == FORM_PICKED && digest->place_count == 0 && !table->set->settings.is_utf16;
    if (digest->has_16_bits && !fits_anyway)
        return string_format("(%s) & 0xffff", text_finish(&sum));
    const bool may_overflow = table->set->settings.is_stand_in && digest->place_count > 2;
    return may_overflow ? string_format("(%s) & 0xffffffff", text_finish(&sum)) : text_finish(&sum);
}

/* The character that every keyword starts with, which alone turns most text away. 0 for none. */
static uint32_t common_first(const struct table *table)
{
    const struct keyset *set = table->set;
    if (table->form != FORM_PICKED || set->settings.ignore_case)
        return 0;
    for (size_t i = 1; i < set->count; i++) {
        if (units_at(set, &set->keys[i], 0) != units_at(set, &set->keys[0], 0))
            return 0;
    }
    return units_at(set, &set->keys[0], 0);
}

static bool has_capitals(const struct keyset *set)
{
    for (const struct keyword *key = set->keys; key < set->keys + set->count; key++) {
        for (size_t i = 0; i < key->length; i++) {
            if (char_lower(key->text[i]) != key->text[i])
                return true;
        }
    }
    return false;
}

bool plain_calls_memcmp(const struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    return emitter->is_clear && emitter->table->lookup == LOOKUP_PLAIN && emitter->compares &&
           !settings->ignore_case && !settings->is_utf16;
}

static const char *comparison(const struct emitter *emitter)
{
    if (plain_calls_memcmp(emitter))
        return emitter->is_constexpr ? "std::char_traits<char>::compare" : "memcmp";
    return emitter->table->compares_by_loads ? "kw_fks_compare_words" : "kw_fks_compare_units";
}

static void define_plain_variables(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct settings *settings = &table->set->settings;
    const bool lowers_text = settings->ignore_case && table->lookup == LOOKUP_PLAIN &&
                             !settings->is_stand_in && has_capitals(table->input);
    define_flag(emitter, "has_places", table->digest.place_count > 0);
    define_flag(emitter, "has_common_first", common_first(table) != 0);
    define_flag(emitter, "has_tiny_keys", table->set->shortest < 4);
    define_flag(emitter, "compares_by_loads", table->compares_by_loads);
    define_flag(emitter, "tests_first_byte",
                table->set->shortest > 0 && !settings->ignore_case && !settings->is_utf16);
    define_flag(emitter, "compares", emitter->compares);
    define_text(emitter, "common_first", rows_character(common_first(table)));
    define_number(emitter, "place_count", table->digest.place_count);
    /* A test for a range of lengths would be mispredicted, but one for a single length pays. */
    define_name(emitter, "length_test",
                table->set->shortest == table->set->longest && !table->compares_by_loads
                    ? "len == $max_length"
                    : "len > 0");
    define_number(emitter, "place", 0);
    define_number(emitter, "too_long", table->set->longest + 1);
    define_name(emitter, "picked", "");
    define_parts(emitter, "places", print_places);
    define_name(emitter, "picked_sum", picked_sum(table));
    define_name(emitter, "lower_x",
                settings->ignore_case && !table->digest.blurs ? "kw_fks_lower" : "");
    define_text(emitter, "blur_x", table->digest.blurs ? " | 0x20" : "");
    define_name(emitter, "lower_text", lowers_text ? "kw_fks_lower" : "");
    define_name(emitter, "compare", comparison(emitter));
    define_name(emitter, "found", emitter->has_owners ? "kw_fks_owners[i + 1] - 1" : "i");
    define_name(emitter, "missing", "-1");
}

void reading_define(struct emitter *emitter)
{
    define_load_variables(emitter);
    define_digest_variables(emitter);
    define_case_variables(emitter);
    define_plain_variables(emitter);
}
