#include "set/check.h"

#include "base/mem.h"
#include "base/spelling.h"
#include "base/unicode.h"
#include "set/enumerator.h"
#include "set/number.h"

#include <string.h>

static bool is_blank(const char *text)
{
    return text[strspn(text, " \t\n")] == '\0';
}

/* A type, and the default that goes with it. */
static void check_type(struct source *source, const char *type, size_t type_place,
                       const char *fallback, size_t fallback_place)
{
    if (is_blank(type))
        source_error(source, type_place, "this type is empty; write a C type, or string");
    else if (fallback && !type_is_string(type) && is_blank(fallback))
        source_error(source, fallback_place,
                     "this default is empty, which is not C; for text, use the type string");
}

static void check_settings(const struct settings *settings, struct source *source)
{
    if (settings->ignore_case && settings->key_type != KEY_STRING)
        source_error(source, settings_place(settings, SETTING_IGNORE_CASE),
                     "integer keys have no case; drop ignore_case");
    if (settings->value_type)
        check_type(source, settings->value_type, settings->places[SETTING_VALUE_TYPE],
                   settings->fallback, settings->places[SETTING_DEFAULT]);
    else if (settings->fallback)
        source_error(source, settings->places[SETTING_DEFAULT],
                     "a default needs a type; add one, such as 'value_type: int'");
    for (size_t i = 0; i < settings->field_count; i++) {
        const struct field *field = &settings->fields[i];
        check_type(source, field->type, field->place, field->fallback, field->place);
    }
}

/* Drops the keys that are no numbers, so that they are not taken for duplicates of 0. */
static void parse_numbers(struct keyset *set, struct source *source)
{
    size_t kept = 0;
    for (size_t i = 0; i < set->count && !source_saturated(source); i++) {
        struct keyword *key = &set->keys[i];
        const char *problem =
            number_parse(key->text, key->length, set->settings.key_type, &key->number);
        if (problem)
            source_error(source, key->place, "key %s %s", keyword_quote(key), problem);
        else
            set->keys[kept++] = *key;
    }
    set->count = kept;
}

static void report_duplicates(const struct keyset *set, const uint32_t *firsts,
                              struct source *source)
{
    for (size_t i = 0; i < set->count && !source_saturated(source); i++) {
        const struct keyword *key = &set->keys[i], *first = &set->keys[firsts[i]];
        if (key == first)
            continue;
        const char *spelling =
            key->length == first->length && memcmp(key->text, first->text, key->length) == 0
                ? ""
                : string_format(" as %s%s", keyword_quote(first),
                                set->settings.ignore_case ? ", and case is ignored" : "");
        source_error(source, key->place,
                     "duplicate keyword %s on line %zu, first given on line %zu%s; remove one",
                     keyword_quote(key), source_line(source, key->place),
                     source_line(source, first->place), spelling);
    }
}

void check_duplicates(const struct keyset *set, struct source *source)
{
    report_duplicates(set, keyset_find_firsts(set), source);
}

static void check_value(const struct attribute *value, const char *type, struct source *source)
{
    if (!value->text || type_is_string(type))
        return;
    if (is_blank(value->text))
        source_error(source, value->place,
                     "this value is empty, which is not C; for text, use the type string");
    else if (strlen(value->text) != value->length)
        source_error(source, value->place, "this value holds a NUL, which is not C; remove it");
}

/* `names` lists the fields, then "key", "value" and "id". */
static void check_attributes(const struct settings *settings, const char *const *names,
                             const struct keyword *key, struct source *source)
{
    bool understood = true;
    for (const struct attribute *each = key->attributes; each; each = each->next) {
        size_t index;
        if (!spelling_find(each->name, names, &index)) {
            source_error(source, each->name_place, "unknown field %s; %s",
                         unicode_quote_string(each->name),
                         settings->field_count || spelling_nearest(each->name, names)
                             ? spelling_advice(each->name, names)
                             : "declare it under 'fields'");
            understood = false;
        } else if (index < settings->field_count) {
            check_value(each, settings->fields[index].type, source);
        } else if (string_equal(each->name, "value") && settings->value_type) {
            check_value(each, settings->value_type, source);
        } else if (string_equal(each->name, "value") && each->text) {
            source_error(source, each->place,
                         "keyword %s has a value, but there is no value_type; add one, such as "
                         "'value_type: int'",
                         keyword_quote(key));
        }
    }
    if (understood && settings->value_type && !settings->fallback &&
        !keyword_attribute(key, "value"))
        source_error(source, key->place, "keyword %s has no value; give it one, or set a default",
                     keyword_quote(key));
    for (size_t i = 0; understood && i < settings->field_count; i++) {
        const struct field *field = &settings->fields[i];
        if (!field->fallback && !keyword_attribute(key, field->name))
            source_error(source, key->place,
                         "keyword %s lacks the field '%s'; add it, or give the field a default",
                         keyword_quote(key), field->name);
    }
}

void check_keyset(struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    check_settings(settings, source);
    if (settings->key_type != KEY_STRING)
        parse_numbers(set, source);
    uint32_t *firsts = keyset_find_firsts(set);
    report_duplicates(set, firsts, source);
    enumerator_check_all(set, firsts, source);
    mem_release(firsts);

    static const char *const built_in[] = {"key", "value", "id", NULL};
    const char **names = mem_zeroed(settings->field_count + COUNT_OF(built_in), sizeof *names);
    for (size_t i = 0; i < settings->field_count; i++)
        names[i] = settings->fields[i].name;
    memcpy(names + settings->field_count, built_in, sizeof built_in);
    for (size_t i = 0; i < set->count && !source_saturated(source); i++)
        check_attributes(settings, names, &set->keys[i], source);
}
