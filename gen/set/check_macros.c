#include "set/private.h"

#include <string.h>

/* Families too large to list, whose every name is the system's. */
static const char *family_of(const char *name)
{
    static const char *const prefixes[] = {"_SC_", "_PC_", "_CS_", "_POSIX_", "_XOPEN_"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        if (string_starts_with(name, prefixes[i]))
            return "of <unistd.h>";
    }
    const bool is_predefined =
        string_starts_with(name, "__") && strlen(name) > 4 &&
        (string_equal(name + strlen(name) - 2, "__") || string_equal(name, "__cplusplus"));
    return is_predefined ? "in the form that compilers predefine" : NULL;
}

/* Where the first listed macro that holds `part` comes from, or NULL. */
static const char *search(const char *part)
{
    const struct macro_group *group = macro_groups;
    while (group->names && !strstr(group->names, part))
        group++;
    return group->origin;
}

static const char *origin_of(const char *name)
{
    const char *family = family_of(name);
    return family ? family : search(string_format(" %s ", name));
}

/* The listed macros that start with the prefix, so that each keyword needs only a short search. */
static const char *macros_with_prefix(const char *prefix)
{
    const char *start = string_format(" %s_", prefix);
    struct text found = {0};
    for (const struct macro_group *group = macro_groups; group->names; group++) {
        for (const char *name = group->names; (name = strstr(name, start)); name++)
            text_add(&found, name, strcspn(name + 1, " ") + 2);
    }
    return text_finish(&found);
}

static void check_enumerators(const struct keyset *set, struct source *source)
{
    const char *prefix = string_upper(set->settings.name), *candidates = macros_with_prefix(prefix);
    struct text spaced = {0};
    if (!*candidates && *prefix != '_')
        return;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct keyword *key = &set->keys[i];
        const struct attribute *id = keyword_attribute(key, "id");
        spaced.length = 0;
        text_char(&spaced, ' ');
        enumerator_add_name(&spaced, &set->settings, key);
        const bool is_in_family = family_of(spaced.bytes + 1) != NULL;
        text_char(&spaced, ' ');
        if (!is_in_family && !strstr(candidates, spaced.bytes))
            continue;
        spaced.bytes[spaced.length - 1] = '\0';
        source_warning(source, id ? id->place : key->place,
                       "keyword %s gets the enum name '%s', which is a macro %s; give the table "
                       "another name, or the keyword %s id, as in {key: ..., id: NAME}",
                       keyword_quote(key), spaced.bytes + 1, origin_of(spaced.bytes + 1),
                       id ? "another" : "an");
    }
}

static void check_own_name(const struct settings *settings, struct source *source, const char *name)
{
    const char *origin = origin_of(name);
    if (origin)
        source_warning(source, settings_place(settings, SETTING_NAME),
                       "the output defines '%s', which is a macro %s; give the table another name",
                       name, origin);
}

void check_macros(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    for (size_t i = 0; i < settings->field_count; i++) {
        const struct field *field = &settings->fields[i];
        const char *origin = origin_of(field->name);
        if (origin)
            source_warning(
                source, field->place,
                "field name '%s' is a macro %s, which would replace it; rename the field",
                field->name, origin);
    }
    if (functions_want_named(settings, "value"))
        check_own_name(settings, source, string_format("%s_value", settings->name));
    if (settings->enumerate || settings_have(settings, SETTING_NOT_FOUND))
        check_own_name(settings, source,
                       string_format("%s_NOT_FOUND", string_upper(settings->name)));
    if (settings->enumerate)
        check_enumerators(set, source);
}
