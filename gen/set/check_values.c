/* Checks the types, the values, the fields and the conditions of a set. */
#include "set/private.h"

static const char *null_error(const char *type)
{
    if (type_may_be_null(type))
        return NULL;
    return string_format(
        "!!null is for the type string and for pointers, and this is %s; write the "
        "value in C, such as 0 or NULL",
        unicode_quote_string(type));
}

static void check_type(const struct settings *settings, const struct field *field, bool is_field,
                       struct source *source)
{
    const char *type = field->type;
    if (check_refuse(source, field->type_place, type_error(type, is_field)))
        return;
    if (field->fallback_is_null)
        check_refuse(source, field->fallback_place, null_error(type));
    else if (field->fallback && !type_is_string(type) && string_is_blank(field->fallback))
        source_error(source, field->fallback_place,
                     "this default is empty, which is not C; for text, use the type string");
    if (!settings_have_headers(settings) && type_near_string(type))
        source_warning(source, field->type_place,
                       "%s, or list the header that defines it under 'headers'",
                       type_near_string(type));
    if (functions_need(settings, is_field ? NEEDS_FIELDS : NEEDS_VALUES) && type_warning(type))
        source_warning(source, field->type_place, "%s", type_warning(type));
}

static void check_types(const struct settings *settings, struct source *source)
{
    const struct field value = settings_value_field(settings);
    if (value.type)
        check_type(settings, &value, false, source);
    else if (value.fallback)
        source_error(source, value.fallback_place,
                     "a default needs a type; add one, such as 'value_type: int'");
    if (value.type && functions_need(settings, NEEDS_VALUES) && type_shape(value.type).is_reference)
        source_warning(source, value.type_place,
                       "no array can hold references, so the output will not compile; drop the &, "
                       "or make the type a pointer");
    for (size_t i = 0; i < settings->field_count; i++)
        check_type(settings, &settings->fields[i], true, source);
}

static const char *list_error(const struct attribute *value, const char *type)
{
    if (string_equal(value->name, "aliases"))
        return "'aliases' is one of your fields here, so it takes one value and not a list; "
               "rename the field, or quote the value";
    if (type_is_string(type))
        return "YAML reads this as a list, but a string is one text; put it in quotes";
    return string_format("YAML reads this as a list; write an initializer in braces and quotes: %s",
                         unicode_single_quoted(value->text, value->length));
}

static const char *value_error(const struct attribute *value, const char *type)
{
    if (value->is_list)
        return list_error(value, type);
    if (value->is_null)
        return null_error(type);
    if (!value->text || type_is_string(type))
        return NULL;
    if (string_is_blank(value->text) && type_kind(type) == TYPE_CHARACTER)
        return "YAML removes these quotes, which leaves no C; write a character constant as "
               "\"' '\" or \"'\\\\n'\"";
    if (string_is_blank(value->text))
        return "this value is empty, which is not C; for text, use the type string";
    if (strlen(value->text) != value->length)
        return "this value holds a NUL, which is not C; remove it";
    return NULL;
}

static const char *condition_warning(const char *text)
{
    const struct c_outline condition = c_outline(text);
    if (condition.flaw)
        return string_format("this condition %s", condition.flaw);
    if (condition.semicolons > 0)
        return "this condition has a ';', which #if does not take; remove it";
    if (condition.cells > 1)
        return "only what follows the last ',' of this condition counts; join the parts with && or "
               "||";
    /* These words have a meaning in C++, but before C23 the preprocessor of C does not know them. */
    for (struct c_scanner scanner = c_scan_string(text); c_next_code(&scanner);) {
        if (c_is_among(&scanner.token, "true false and or not"))
            return string_format(
                "in C, the preprocessor may not know '%s'; write the condition with "
                "1, 0, &&, || and !",
                c_spelling(&scanner.token));
    }
    return NULL;
}

static const char *condition_error(const struct attribute *when)
{
    const char *text = when->text;
    const char *backslash = strrchr(text, '\\'), *meant = c_condition_of_line(text);
    struct c_scanner scanner = c_scan_string(text);
    const bool has_code = c_next_code(&scanner) || text[strspn(text, " \t")] == '#';
    if (when->is_list)
        return "a keyword has one condition, not a list; join the parts with && or ||";
    if (string_is_blank(text) || (!has_code && !strpbrk(text, "\\\r\n")))
        return "this condition is empty; write one, such as defined(WITH_ASM), or drop 'when'";
    if (when->spans_lines || strcspn(text, "\r\n") != when->length ||
        (backslash && string_is_blank(backslash + 1)))
        return "this condition spans lines; write it on one, as it would follow #if";
    if (c_ending(text) == C_ENDS_IN_OPEN_COMMENT)
        return "this condition leaves a comment open; close it";
    if (meant || *text == '#')
        return string_format(
            "this is a directive; write only what would follow #if, as in when: '%s'",
            meant ? meant : "defined(WITH_ASM)");
    return NULL;
}

static void check_condition(const struct attribute *when, struct source *source)
{
    if (!when->text || check_refuse(source, when->place, condition_error(when)))
        return;
    const char *warning = condition_warning(when->text);
    if (warning)
        source_warning(source, when->place, "%s", warning);
}

/* Whether "control: [if, else]" in a mapping is a group of keywords, since it cannot be a value. */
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
            check_refuse(source, each->place, value_error(each, settings->fields[index].type));
        } else if (string_equal(each->name, "when")) {
            check_condition(each, source);
        } else if (string_equal(each->name, "value") && settings->value_type) {
            check_refuse(source, each->place, value_error(each, settings->value_type));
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
