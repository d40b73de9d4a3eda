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
    return table->set->settings.goal == GOAL_CLARITY || table->form == FORM_CLASSIC ||
           table->form == FORM_PICKED;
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

bool shape_has_owners(const struct table *table)
{
    return table->input->alias_count > 0 || keyset_has_conditions(table->input);
}

const struct function *shape_only_caller(const struct table *table)
{
    const struct settings *settings = &table->set->settings;
    const struct function *caller = NULL;
    if (functions_need(settings, NEEDS_PREFIXES) && !table->trie.nodes)
        return NULL;
    for (const struct function *function = functions; function->name; function++) {
        if (!(function->needs & (NEEDS_SAFE_LOOKUP | NEEDS_ANY_LOOKUP)) ||
            !functions_want(settings, function))
            continue;
        if (caller)
            return NULL;
        caller = function;
    }
    return caller;
}

bool shape_compares(const struct table *table)
{
    const struct function *caller = shape_only_caller(table);
    if (table->set->settings.is_stand_in && table->form == FORM_PICKED)
        return table->set->longest >= 4;
    return shape_has_lookup(table) && !(caller && string_equal(caller->name, "candidate"));
}

const char *shape_const(const struct emitter *emitter)
{
    return emitter->is_constexpr || emitter->set->settings.is_constexpr ? "constexpr" : "const";
}
