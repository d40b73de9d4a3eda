#include "base/base.h"
#include "set/set.h"

#include "fks_dict.h"

const char *token_name(const struct settings *settings, const struct keyword *key)
{
    struct text name = {0};
    for (const char *next = settings->token; *next; next++) {
        const bool is_id = string_starts_with(next, "{ID}");
        const bool is_key = string_starts_with(next, "{key}");
        if (is_id)
            enumerator_add_suffix(&name, key);
        else if (is_key)
            unicode_escape(&name, key->text, key->length);
        else
            text_char(&name, *next);
        next = is_id || is_key ? strchr(next, '}') : next;
    }
    return text_finish(&name);
}

const char *token_identifier(const struct settings *settings, const struct keyword *key)
{
    struct text flat = {0};
    for (const char *next = token_name(settings, key); *next; next++) {
        if (*next != ':' || (flat.length > 0 && next[1] == ':'))
            text_add(&flat, *next == ':' ? "_" : next, 1);
    }
    return text_finish(&flat);
}

static const char *pattern_problem(const struct settings *settings)
{
    const char *pattern = settings->token;
    const char *sample = token_name(settings, &(struct keyword){"a", .length = 1});
    if (!settings->value_type && !settings_have(settings, SETTING_FIRST_POSITION))
        return "token has nothing to do; add value_type to make these names the values, or "
               "first_position to have the compiler hold them to the positions";
    if (string_equal(sample, pattern) || !identifier_is_name(sample))
        return string_format("token cannot be %s; write a name with {ID} or {key} in it, as in "
                             "TK_{ID}",
                             unicode_quote_string(pattern));
    if (strchr(sample, ':') && !settings->cxx_namespace)
        return "token is a qualified name, which C does not have; set 'namespace' to get C++";
    return NULL;
}

void token_check_all(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const bool has_positions = settings_have(settings, SETTING_FIRST_POSITION);
    const char *problem = pattern_problem(settings);
    struct fks_dict seen;
    if (problem) {
        source_error(source, settings_place(settings, SETTING_TOKEN), "%s", problem);
        return;
    }
    fks_dict_init(&seen, settings->seed);
    for (size_t i = 0; i < keyset_keyword_count(set) && !source_saturated(source); i++) {
        struct keyword *key = &set->keys[i];
        if (!has_positions && keyword_attribute(key, "value"))
            continue;
        const char *name = token_name(settings, key);
        struct fks_dict_entry *entry;
        const enum fks_dict_status status = fks_dict_insert(&seen, name, strlen(name), &entry);
        if (status == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        if (!identifier_is_name(name) || (strchr(name, ':') && !strchr(settings->token, ':')))
            source_error(source, key->place,
                         "keyword %s gets the token %s, which is not a name; use {ID} in token, "
                         "and give it an id, as in {key: ..., id: NAME}",
                         keyword_quote(key), unicode_quote_string(name));
        else if (status == FKS_DICT_PRESENT && has_positions)
            source_error(source, key->place,
                         "keyword %s gets the token '%s', as does %s, but one name cannot have two "
                         "positions; give it an id, or make it an alias",
                         keyword_quote(key), name, keyword_quote(entry->value));
        entry->value = key;
    }
    fks_dict_clear(&seen);
}
