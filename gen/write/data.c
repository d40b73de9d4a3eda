#include "base/base.h"
#include "c/ctext.h"
#include "c/type.h"
#include "set/set.h"
#include "write/private.h"

#include <string.h>

/* An array with a row for each keyword: kw_values, or kw_entries. */
struct array {
    struct emitter *emitter;
    const char *name; /* of its long strings */
    const struct field *fields;
    size_t field_count;
    bool is_record;
    const char *absent;       /* the row of a keyword whose condition is false; NULL for zero */
    struct text long_strings; /* definitions that must precede the rows */
    size_t long_string_count;
    bool may_be_empty; /* in C, every row may be left out */
};

static const char *c_type(const char *type)
{
    return type_is_string(type) ? "const char *" : type;
}

/* `condition` is that of the row, since an array that no row names would draw a warning. */
static void add_value(struct array *array, struct text *out, const char *type, const char *text,
                      size_t length, const char *condition)
{
    if (!type_is_string(type)) {
        ctext_code(out, text);
    } else if (length <= CTEXT_LONGEST_LITERAL) {
        ctext_pointer(out, text, length);
    } else {
        const char *name = string_format("%s_fks_%s%zu", array->emitter->names.prefix, array->name,
                                         array->long_string_count++);
        if (condition)
            text_format(&array->long_strings, "#if %s\n", condition);
        ctext_define_array(&array->long_strings,
                           array->emitter->is_constexpr ? "constexpr" : "const", name, text,
                           length);
        text_put(&array->long_strings, condition ? "#endif\n" : "");
        text_put(out, name);
    }
}

/* False if there is none, and none is implied. */
static bool add_default(struct array *array, struct text *out, const struct field *field,
                        const char *condition)
{
    const char *type = field->type, *fallback = field->fallback;
    if (field->fallback_is_null || (!fallback && type_is_string(type)))
        text_put(out, template_name(array->emitter, "FKS_NULL"));
    else if (fallback)
        add_value(array, out, type, fallback, strlen(fallback), condition);
    return fallback || field->fallback_is_null || type_is_string(type);
}

static void add_row(struct array *array, struct text *out, const struct keyword *key)
{
    const struct settings *settings = &array->emitter->set->settings;
    const char *condition = keyword_condition(settings, key);
    text_put(out, array->is_record ? "{" : "");
    for (size_t f = 0; f < array->field_count; f++) {
        const struct field *field = &array->fields[f];
        const struct attribute *attribute = keyword_attribute(key, field->name);
        const char *token =
            !attribute && !array->is_record && settings->token ? token_name(settings, key) : NULL;
        text_put(out, f > 0 ? ", " : "");
        if (token)
            add_value(array, out, field->type, token, strlen(token), condition);
        else if (!attribute && !array->is_record && array->absent)
            text_put(out, array->absent);
        else if (!attribute)
            add_default(array, out, field, condition);
        else if (attribute->is_null)
            text_put(out, template_name(array->emitter, "FKS_NULL"));
        else
            add_value(array, out, field->type, attribute->text, attribute->length, condition);
    }
    text_put(out, array->is_record ? "}," : ",");
}

static bool all_are_conditional(const struct keyset *set)
{
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        if (!keyword_condition(&set->settings, &set->keys[i]))
            return false;
    }
    return true;
}

/*
 * C has no initializer for an element that zeroes a scalar and a struct alike with no warning. So
 * there such a row is left out, and the next says where it belongs. If all may be left out, each
 * defines a macro, for want of which the template puts a lone 0.
 */
static const char *prepare_rows(struct array *array)
{
    struct emitter *emitter = array->emitter;
    const struct keyset *set = emitter->set;
    struct text out = {0};
    bool follows_gap = false;
    array->may_be_empty = !array->absent && all_are_conditional(set);
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        if (condition)
            text_format(&out, "#if %s\n", condition);
        if (array->may_be_empty)
            text_format(
                &out, "#define %s\n",
                template_name(emitter, array->is_record ? "kw_fks_HAS_ENTRY" : "kw_fks_HAS_VALUE"));
        if (follows_gap)
            text_format(&out, "#ifndef __cplusplus\n    [%zu] =\n#endif\n", i);
        text_put(&out, "    ");
        add_row(array, &out, &set->keys[i]);
        rows_end_with_key(&out, &set->keys[i]);
        if (condition && array->absent)
            text_format(&out, "#else\n    %s,\n#endif\n", array->absent);
        else if (condition)
            text_format(&out, "#elif defined(__cplusplus)\n    %s,\n#endif\n",
                        array->is_record ? "{}" : template_name(emitter, "kw_fks_ZERO"));
        follows_gap = condition && !array->absent;
    }
    if (set->count == 0 && array->absent)
        text_format(&out, "    %s /* unused: C has no empty arrays */\n", array->absent);
    return out.bytes;
}

static bool is_public(const struct settings *settings, const char *function)
{
    return functions_want_named(settings, function) && !settings->cxx_namespace;
}

bool data_has_value_array(const struct settings *settings)
{
    return functions_need(settings, NEEDS_VALUES) &&
           (!type_is_string(settings->value_type) || is_public(settings, "value"));
}

const char *data_value_type(const struct settings *settings)
{
    return functions_need(settings, NEEDS_VALUES) ? c_type(settings->value_type) : "int";
}

static void add_value_gaps(struct emitter *emitter, bool is_static, const char *size)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_array = data_has_value_array(settings);
    const char *type = data_value_type(settings);
    const char *name =
        template_name(emitter, is_public(settings, "value") ? "kw_values" : "kw_fks_values");
    const struct field value = settings_value_field(settings);
    struct array array = {emitter, "string", &value, .field_count = 1};
    struct text fallback = {0};
    if (has_array && add_default(&array, &fallback, &value, NULL))
        array.absent = text_finish(&fallback);
    else if (has_array && settings->cxx_namespace)
        array.absent = "{}";
    gap_text(emitter, "value_rows", has_array ? prepare_rows(&array) : NULL);
    gap_text(emitter, "default",
             array.absent || !has_array ? array.absent : template_name(emitter, "kw_fks_ZERO"));
    gap_text(emitter, "long_values", array.long_strings.bytes);
    gap_flag(emitter, "has_value_array", has_array);
    gap_flag(emitter, "has_long_values", array.long_string_count > 0);
    gap_flag(emitter, "values_may_be_empty", array.may_be_empty);
    gap_text(emitter, "values", name);
    gap_text(emitter, "value_storage", is_static || !is_public(settings, "value") ? "static" : "");
    gap_text(emitter, "values_array",
             ctext_declare(type, WITH_CONST, string_format("%s[%s]", name, size)));
    gap_text(emitter, "value_typedef",
             ctext_declare(type, WITHOUT_CONST, template_name(emitter, "kw_fks_type")));
}

static void add_entry_gaps(struct emitter *emitter, bool is_static)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_entries = functions_need(settings, NEEDS_FIELDS);
    const struct field *fields = settings->fields;
    struct array array = {emitter, "field", fields, settings->field_count, .is_record = true};
    struct text members = {0};
    for (size_t f = 0; has_entries && f < settings->field_count; f++)
        text_format(&members, "    %s;\n",
                    ctext_declare(c_type(fields[f].type), AS_WRITTEN, fields[f].name));
    array.absent = settings->cxx_namespace ? "{}" : NULL;
    gap_text(emitter, "members", members.bytes);
    gap_text(emitter, "entry_rows", has_entries ? prepare_rows(&array) : NULL);
    gap_text(emitter, "long_fields", array.long_strings.bytes);
    gap_text(emitter, "entry_storage", is_static || !is_public(settings, "find") ? "static" : "");
    gap_name(emitter, "entries_name",
             is_public(settings, "find") ? "kw_entries" : "kw_fks_entries");
    gap_flag(emitter, "has_entries", has_entries);
    gap_flag(emitter, "has_long_fields", array.long_string_count > 0);
    gap_flag(emitter, "entries_may_be_empty", array.may_be_empty);
}

/* A line has no number, so that one more keyword changes no other, and two branches merge. */
static void print_enumerators(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        text_put(out, "    ");
        enumerator_add_name(out, &set->settings, &set->keys[i]);
        if (i == 0 && settings_have(&set->settings, SETTING_FIRST_POSITION))
            text_format(out, " = %s", template_name(emitter, "KW_FIRST_POSITION"));
        text_char(out, ',');
        rows_end_with_key(out, &set->keys[i]);
    }
}

void data_add_gaps(struct emitter *emitter, bool is_static)
{
    const char *size = emitter->set->count ? template_name(emitter, "KW_COUNT") : "1";
    gap_text(emitter, "array_size", size);
    gap_flag(emitter, "has_enum", emitter->set->settings.enumerate);
    gap_flag(emitter, "may_return_class",
             functions_need(&emitter->set->settings, NEEDS_VALUES) &&
                 type_may_be_class(emitter->set->settings.value_type));
    gap_rows(emitter, "enumerators", print_enumerators);
    add_value_gaps(emitter, is_static, size);
    add_entry_gaps(emitter, is_static);
}
