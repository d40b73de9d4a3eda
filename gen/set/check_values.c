#include "base/base.h"
#include "c/condition.h"
#include "c/cscan.h"
#include "c/fragment.h"
#include "c/type.h"
#include "set/private.h"

#include <string.h>

static void check_null(const char *type, size_t place, struct source *source)
{
    const enum type_kind kind = type_kind(type);
    if (kind != TYPE_STRING && kind != TYPE_POINTER && !(kind == TYPE_TEXT && strchr(type, '*')))
        source_error(source, place,
                     "!!null is for the type string and for pointers, and this is %s; write the "
                     "value in C, such as 0 or NULL",
                     unicode_quote_string(type));
}

/* Any type but exactly `string` is C. With no header to define it, a near miss cannot compile. */
static void doubt_type(const struct settings *settings, const struct field *field,
                       struct source *source)
{
    static const char *const near_misses[] = {"STRING", "STRINGS", "STR", "TEXT", NULL};
    const char *type = field->type;
    size_t index;
    if (settings_have_headers(settings) || type_is_string(type))
        return;
    if (spelling_find(string_upper(type), near_misses, &index) || !unicode_is_ascii(type, 1))
        source_warning(source, field->type_place,
                       "%s is taken for a C type; for text write string, or list the header that "
                       "defines it under 'headers'",
                       unicode_quote_string(type));
    else if (string_starts_with(type, "string") &&
             char_is_in(type[strlen("string") + strspn(type + strlen("string"), " ")], "[*"))
        source_warning(source, field->type_place,
                       "string is fksgen's type only when it stands alone; write const char * in "
                       "its place, or list the header that defines it under 'headers'");
}

/* A name and more C follow the type on its line. */
static void doubt_type_outline(const struct field *field, struct source *source)
{
    const struct fragment type = fragment_outline(field->type);
    if (type.flaw)
        source_warning(source, field->type_place, "this type %s", type.flaw);
    else if (cscan_ending(field->type) == ENDS_IN_LINE_COMMENT)
        source_warning(source, field->type_place,
                       "this type's comment would hide the rest of the declaration; write it "
                       "between /* and */");
    else if (type.items > 1 || type.semicolons > 0)
        source_warning(source, field->type_place,
                       "this type has a '%c', so it declares more than one thing; write one type",
                       type.semicolons > 0 ? ';' : ',');
}

static void check_type(const struct settings *settings, const struct field *field, bool is_field,
                       struct source *source)
{
    const char *type = field->type;
    const char *problem = string_is_blank(type) ? "this type is empty; write a C type, or string"
                                                : type_refuse(type, is_field);
    if (problem)
        source_error(source, field->type_place, "%s", problem);
    else if (field->fallback_is_null)
        check_null(type, field->fallback_place, source);
    else if (field->fallback && !type_is_string(type) && string_is_blank(field->fallback))
        source_error(source, field->fallback_place,
                     "this default is empty, which is not C; for text, use the type string");
    if (!problem)
        doubt_type(settings, field, source);
    if (!problem && functions_need(settings, is_field ? NEEDS_FIELDS : NEEDS_VALUES))
        doubt_type_outline(field, source);
}

static void check_types(const struct settings *settings, struct source *source)
{
    const struct field value = settings_value_field(settings);
    if (value.type)
        check_type(settings, &value, false, source);
    else if (value.fallback)
        source_error(source, value.fallback_place,
                     "a default needs a type; add one, such as 'value_type: int'");
    for (size_t i = 0; i < settings->field_count; i++)
        check_type(settings, &settings->fields[i], true, source);
}

static void refuse_list(const struct attribute *value, const char *type, struct source *source)
{
    if (string_equal(value->name, "aliases"))
        source_error(source, value->place,
                     "'aliases' is one of your fields here, so it takes one value and not a list; "
                     "rename the field, or quote the value");
    else if (type_is_string(type))
        source_error(source, value->place,
                     "YAML reads this as a list, but a string is one text; put it in quotes");
    else
        source_error(source, value->place,
                     "YAML reads this as a list; write an initializer in braces and quotes: %s",
                     unicode_single_quoted(value->text, value->length));
}

static void check_value(const struct attribute *value, const char *type, struct source *source)
{
    if (value->is_list)
        refuse_list(value, type, source);
    else if (value->is_null)
        check_null(type, value->place, source);
    if (!value->text || value->is_list || value->is_null || type_is_string(type))
        return;
    if (string_is_blank(value->text) && type_kind(type) == TYPE_CHARACTER)
        source_error(source, value->place,
                     "YAML removes these quotes, which leaves no C; write a character constant as "
                     "\"' '\" or \"'\\\\n'\"");
    else if (string_is_blank(value->text))
        source_error(source, value->place,
                     "this value is empty, which is not C; for text, use the type string");
    else if (strlen(value->text) != value->length)
        source_error(source, value->place, "this value holds a NUL, which is not C; remove it");
}

/* In a mapping, "control: [if, else]" where the values could not be lists of words. */
static bool is_group(const struct settings *settings, const struct attribute *value)
{
    if (!value->is_list || value->name_place != value->place)
        return false;
    return !settings->value_type || (type_kind(settings->value_type) != TYPE_OTHER &&
                                     value->text[strspn(value->text, "{}0123456789abcdefx-., ")]);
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
        } else if (each->is_null && index >= settings->field_count &&
                   !string_equal(each->name, "value")) {
            source_error(source, each->place,
                         "only a value, a field or a default can be !!null; remove the tag");
        } else if (is_group(settings, each)) {
            keyset_refuse_group(source, each->place, key->text);
        } else if (index < settings->field_count) {
            check_value(each, settings->fields[index].type, source);
        } else if (string_equal(each->name, "when")) {
            condition_check(each, source);
        } else if (string_equal(each->name, "value") && settings->value_type) {
            check_value(each, settings->value_type, source);
        } else if (string_equal(each->name, "value") && each->text) {
            source_error(source, each->place,
                         "keyword %s has a value, but there is no value_type; add one, such as "
                         "'value_type: int'",
                         keyword_quote(key));
        }
    }
    if (understood && settings->value_type && !settings->fallback && !settings->token &&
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

void check_values(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    check_types(settings, source);
    if (!set->has_attributes && !settings->value_type && settings->field_count == 0)
        return;

    static const char *const built_in[] = {"key", "value", "id", "aliases", "when", NULL};
    const char **names = mem_zeroed(settings->field_count + COUNT_OF(built_in), sizeof *names);
    for (size_t i = 0; i < settings->field_count; i++)
        names[i] = settings->fields[i].name;
    memcpy(names + settings->field_count, built_in, sizeof built_in);
    for (size_t i = 0; i < keyset_keyword_count(set) && !source_saturated(source); i++)
        check_attributes(settings, names, &set->keys[i], source);
}
