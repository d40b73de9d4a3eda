#include "c/ctext.h"
#include "set/set.h"
#include "write/private.h"

bool shape_has_lookup(const struct table *table)
{
    const struct settings *settings = &table->set->settings;
    return functions_need(settings, NEEDS_SAFE_LOOKUP | NEEDS_ANY_LOOKUP) ||
           (functions_need(settings, NEEDS_PREFIXES) && !table->trie.nodes);
}

bool shape_has_flash(const struct table *table)
{
    return table->set->settings.goal == GOAL_SIZE &&
           (table->form == FORM_SMALL || table->form == FORM_DIRECT);
}

bool shape_is_plain(const struct table *table)
{
    return table->set->settings.goal == GOAL_CLARITY || table->form == FORM_CLASSIC;
}

bool shape_shows_keys(const struct table *table)
{
    return functions_need(&table->set->settings, NEEDS_KEYS);
}

bool shape_text_is_lowered(const struct table *table)
{
    return table->set->settings.ignore_case && !shape_shows_keys(table);
}

bool shape_has_word_rows(const struct table *table)
{
    return shape_has_lookup(table) && table->stores_words && table->form != FORM_SHARED;
}

uint32_t shape_widen(const struct table *table, size_t highest)
{
    const bool needs_sign_bit =
        shape_is_plain(table) && highest > INT16_MAX && highest <= UINT16_MAX;
    return needs_sign_bit ? UINT16_MAX + 1 : (uint32_t)highest;
}

const char *shape_number_type(const struct table *table, size_t highest)
{
    const char *type = ctext_unsigned_type(shape_widen(table, highest));
    return shape_is_plain(table) && highest > UINT8_MAX ? type + strlen("u") : type;
}
