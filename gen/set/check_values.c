/* Checks the types, the values, the fields and the conditions of a set. */
#include "set/private.h"

static void check_null(const char *type, size_t place, struct source *source)
{
    if (!type_may_be_null(type))
        source_error(source, place,
                     "!!null is for the type string and for pointers, and this is %s; write the "
                     "value in C, such as 0 or NULL",
                     unicode_quote_string(type));
}

/* Any type but exactly `string` is C. With no header to define it, a near miss cannot compile. */
static void warn_of_near_string(const struct settings *settings, const struct field *field,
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

static void check_type(const struct settings *settings, const struct field *field, bool is_field,
                       struct source *source)
{
    const char *type = field->type;
    const char *problem = string_is_blank(type) ? "this type is empty; write a C type, or string"
                                                : type_error(type, is_field);
    if (problem)
        source_error(source, field->type_place, "%s", problem);
    else if (field->fallback_is_null)
        check_null(type, field->fallback_place, source);
    else if (field->fallback && !type_is_string(type) && string_is_blank(field->fallback))
        source_error(source, field->fallback_place,
                     "this default is empty, which is not C; for text, use the type string");
    if (problem)
        return;
    warn_of_near_string(settings, field, source);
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
    if (value.type && functions_need(settings, NEEDS_VALUES) && type_is_reference(value.type))
        source_warning(source, value.type_place,
                       "no array can hold references, so the output will not compile; drop the &, "
                       "or make the type a pointer");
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

/* These words have a meaning in C++, but before C23 the preprocessor of C does not know them. */
static void warn_of_cxx_words(const struct attribute *when, struct source *source)
{
    for (struct c_scanner scanner = c_scan_string(when->text); c_next_code(&scanner);) {
        if (c_is_among(&scanner.token, "true false and or not")) {
            source_warning(source, when->place,
                           "in C, the preprocessor may not know '%s'; write the condition with "
                           "1, 0, &&, || and !",
                           c_spelling(&scanner.token));
            return;
        }
    }
}

static void warn_of_condition(const struct attribute *when, struct source *source)
{
    const struct c_outline condition = c_outline(when->text);
    if (condition.flaw)
        source_warning(source, when->place, "this condition %s", condition.flaw);
    else if (condition.semicolons > 0)
        source_warning(source, when->place,
                       "this condition has a ';', which #if does not take; remove it");
    else if (condition.cells > 1)
        source_warning(source, when->place,
                       "only what follows the last ',' of this condition counts; join the parts "
                       "with && or ||");
    else
        warn_of_cxx_words(when, source);
}

static void check_condition(const struct attribute *when, struct source *source)
{
    const char *text = when->text;
    if (!text)
        return;
    const char *backslash = strrchr(text, '\\'), *meant = c_condition_of_line(text);
    struct c_scanner scanner = c_scan_string(text);
    const bool has_code = c_next_code(&scanner) || text[strspn(text, " \t")] == '#';
    if (when->is_list)
        source_error(source, when->place,
                     "a keyword has one condition, not a list; join the parts with && or ||");
    else if (string_is_blank(text) || (!has_code && !strpbrk(text, "\\\r\n")))
        source_error(
            source, when->place,
            "this condition is empty; write one, such as defined(WITH_ASM), or drop 'when'");
    else if (when->spans_lines || strcspn(text, "\r\n") != when->length ||
             (backslash && string_is_blank(backslash + 1)))
        source_error(source, when->place,
                     "this condition spans lines; write it on one, as it would follow #if");
    else if (c_ending(text) == C_ENDS_IN_OPEN_COMMENT)
        source_error(source, when->place, "this condition leaves a comment open; close it");
    else if (meant || *text == '#')
        source_error(source, when->place,
                     "this is a directive; write only what would follow #if, as in when: '%s'",
                     meant ? meant : "defined(WITH_ASM)");
    else
        warn_of_condition(when, source);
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
