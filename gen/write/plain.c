/* Sets the variables of the plain lookups, templates/lookup/plain.c and classic.c. */
#include "write/private.h"

static void print_places(struct emitter *emitter)
{
    const size_t variable_count = emitter->variable_count;
    for (size_t i = 0; i < emitter->table->digest.place_count; i++) {
        define_number(emitter, "place", i);
        define_name(emitter, "picked", string_format("at%zu", i));
        template_render(emitter, "lookup/plain.c", "place");
    }
    emitter->variable_count = variable_count;
}

/* In gperf's stand-in, the type of x may have more than 32 bits. */
static const char *picked_sum(const struct table *table)
{
    const struct digest *digest = &table->digest;
    struct text sum = {0};
    text_format(&sum, "first + (last << %u)", digest_shift(digest, 1));
    for (size_t i = 0; i < digest->place_count; i++)
        text_format(&sum, " + (at%zu << %u)", i, digest_shift(digest, 2 + i));
    if (digest->has_16_bits)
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
    return emitter->is_clear && emitter->table->lookup == LOOKUP_PLAIN &&
           shape_compares(emitter->table) && !settings->ignore_case && !settings->is_utf16;
}

static const char *comparison(const struct emitter *emitter)
{
    if (plain_calls_memcmp(emitter))
        return emitter->is_constexpr ? "std::char_traits<char>::compare" : "memcmp";
    return emitter->set->settings.is_stand_in && emitter->table->form == FORM_PICKED
               ? "kw_fks_compare_words"
               : "kw_fks_compare_units";
}

void plain_define(struct emitter *emitter)
{
    const struct table *table = emitter->table;
    const struct settings *settings = &table->set->settings;
    const bool lowers_text = settings->ignore_case && table->lookup == LOOKUP_PLAIN &&
                             !settings->is_stand_in && has_capitals(table->input);
    define_flag(emitter, "has_places", table->digest.place_count > 0);
    define_flag(emitter, "has_common_first", common_first(table) != 0);
    define_flag(emitter, "has_tiny_keys", table->set->shortest < 4);
    define_flag(emitter, "compares", shape_compares(table));
    define_text(emitter, "common_first", rows_character(common_first(table)));
    define_number(emitter, "place_count", table->digest.place_count);
    define_number(emitter, "place", 0);
    define_name(emitter, "picked", "");
    define_parts(emitter, "places", print_places);
    define_name(emitter, "picked_sum", picked_sum(table));
    define_name(emitter, "lower_x",
                settings->ignore_case && !table->digest.blurs ? "kw_fks_lower" : "");
    define_text(emitter, "blur_x", table->digest.blurs ? " | 0x20" : "");
    define_name(emitter, "lower_text", lowers_text ? "kw_fks_lower" : "");
    define_name(emitter, "compare", comparison(emitter));
    define_name(emitter, "found", shape_has_owners(table) ? "kw_fks_owners[i + 1] - 1" : "i");
    define_name(emitter, "missing", "-1");
}
