#include "set/check.h"

#include "base/cscan.h"
#include "base/mem.h"
#include "base/spelling.h"
#include "base/unicode.h"
#include "set/check_functions.h"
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

static bool parse_number(const struct keyset *set, struct keyword *key, struct source *source)
{
    const char *problem =
        number_parse(key->text, key->length, set->settings.key_type, &key->number);
    if (problem)
        source_error(source, key->place, "key %s %s", keyword_quote(key), problem);
    return !problem;
}

/* Drops the keys that are no numbers, so that they are not taken for duplicates of 0. */
static void parse_numbers(struct keyset *set, struct source *source)
{
    size_t kept = 0;
    for (size_t i = 0; i < set->count && !source_saturated(source); i++) {
        if (parse_number(set, &set->keys[i], source))
            set->keys[kept++] = set->keys[i];
    }
    set->count = kept;
}

/* Gives each alias a row. One may stand alone, in place of a list. */
static void add_aliases(struct keyset *set, struct source *source)
{
    for (size_t i = 0, count = set->count; i < count && !keyset_is_hopeless(set, source); i++) {
        const struct attribute *aliases =
            keyword_addition(&set->settings, &set->keys[i], "aliases");
        const struct attribute *each = aliases && aliases->is_list ? aliases->items : aliases;
        for (; each; each = aliases->is_list ? each->next : NULL) {
            struct keyword *alias = each->text ? keyset_add_alias(set, source, i, each) : NULL;
            if (alias && set->settings.key_type != KEY_STRING &&
                !parse_number(set, alias, source)) {
                set->count--;
                set->alias_count--;
            }
        }
    }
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
        if (i >= keyset_keyword_count(set))
            source_error(source, key->place,
                         "duplicate spelling: the alias %s on line %zu is also given on line %zu, "
                         "column %zu%s; remove one",
                         keyword_quote(key), source_line(source, key->place),
                         source_line(source, first->place), source_column(source, first->place),
                         spelling);
        else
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
    if (value->is_list)
        source_error(source, value->place,
                     "'%s' is one of your fields here, so it takes one value and not a list; "
                     "rename the field, or quote the value",
                     value->name);
    if (!value->text || value->is_list || type_is_string(type))
        return;
    if (is_blank(value->text))
        source_error(source, value->place,
                     "this value is empty, which is not C; for text, use the type string");
    else if (strlen(value->text) != value->length)
        source_error(source, value->place, "this value holds a NUL, which is not C; remove it");
}

/* Whether the line has code, and whether its end lies outside every comment. */
static void scan_line(const char *line, bool *has_code, bool *ends)
{
    struct scanner scanner = {.next = string_format("%s\n", line)};
    *has_code = false;
    while (cscan_next(&scanner) && scanner.kind != TOKEN_LINE_END)
        *has_code = true;
    *ends = scanner.kind == TOKEN_LINE_END;
}

/* It becomes one line of C, after #if. */
static void check_condition(const struct attribute *when, struct source *source)
{
    if (!when->text)
        return;
    const char *backslash = strrchr(when->text, '\\');
    bool has_code, ends;
    scan_line(when->text, &has_code, &ends);
    if (is_blank(when->text) || (!has_code && !strpbrk(when->text, "\\\r\n")))
        source_error(
            source, when->place,
            "this condition is empty; write one, such as defined(WITH_ASM), or drop 'when'");
    else if (when->spans_lines || strcspn(when->text, "\r\n") != when->length ||
             (backslash && is_blank(backslash + 1)))
        source_error(source, when->place,
                     "this condition spans lines; write it on one, as it would follow #if");
    else if (!ends)
        source_error(source, when->place, "this condition leaves a comment open; close it");
}

/* `names` lists the fields, and then the attributes that need no declaration. */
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
        } else if (string_equal(each->name, "when")) {
            check_condition(each, source);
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
    add_aliases(set, source);
    check_functions(set, source);
    uint32_t *firsts = keyset_find_firsts(set);
    report_duplicates(set, firsts, source);
    enumerator_check_all(set, firsts, source);
    mem_release(firsts);

    static const char *const built_in[] = {"key", "value", "id", "aliases", "when", NULL};
    const char **names = mem_zeroed(settings->field_count + COUNT_OF(built_in), sizeof *names);
    for (size_t i = 0; i < settings->field_count; i++)
        names[i] = settings->fields[i].name;
    memcpy(names + settings->field_count, built_in, sizeof built_in);
    for (size_t i = 0; i < keyset_keyword_count(set) && !source_saturated(source); i++)
        check_attributes(settings, names, &set->keys[i], source);
}
