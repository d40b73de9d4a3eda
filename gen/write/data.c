#include "write/data.h"

#include "base/mem.h"
#include "set/enumerator.h"
#include "set/functions.h"
#include "write/ctext.h"
#include "write/lookup.h"
#include "write/rows.h"

#include <string.h>

/* An array with a row for each keyword: kw_values, or kw_entries. */
struct array {
    struct emitter *emitter;
    const char *name;     /* of its long strings */
    struct field *fields; /* whose fallbacks are C already */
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

static void add_value(struct array *array, struct text *out, const char *type, const char *text,
                      size_t length)
{
    if (!type_is_string(type)) {
        ctext_code(out, text);
    } else if (length <= CTEXT_LONGEST_LITERAL) {
        ctext_literal(out, text, length, "");
    } else {
        const char *name = string_format("%s_fks_%s%zu", array->emitter->names.prefix, array->name,
                                         array->long_string_count++);
        /* It goes unused if its row's condition is false, or if no row takes the default. */
        text_format(&array->long_strings, "%s static const char %s[] =\n    ",
                    template_name(array->emitter, "FKS_UNUSED"), name);
        ctext_characters(&array->long_strings, text, length);
        text_put(&array->long_strings, ";\n");
        text_put(out, name);
    }
}

/* NULL if there is none, and none is implied. */
static const char *default_value(struct array *array, const struct field *field)
{
    const char *type = field->type, *fallback = field->fallback;
    if (field->fallback_is_null || (!fallback && type_is_string(type)))
        return template_name(array->emitter, "FKS_NULL");
    if (!fallback)
        return NULL;
    struct text out = {0};
    add_value(array, &out, type, fallback, strlen(fallback));
    return text_finish(&out);
}

static void add_row(struct array *array, struct text *out, const struct keyword *key)
{
    text_put(out, array->is_record ? "{" : "");
    for (size_t f = 0; f < array->field_count; f++) {
        const struct field *field = &array->fields[f];
        const struct attribute *attribute = keyword_attribute(key, field->name);
        text_put(out, f > 0 ? ", " : "");
        if (!attribute)
            text_put(out, field->fallback);
        else if (attribute->is_null)
            text_put(out, template_name(array->emitter, "FKS_NULL"));
        else
            add_value(array, out, field->type, attribute->text, attribute->length);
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
 * there such a row is left out. If all may be, each defines a macro, for want of which the template
 * puts a lone 0.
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
        text_put(&out, "    ");
        if (follows_gap)
            text_format(&out, "%s(%zu) ", template_name(emitter, "kw_fks_AT"), i);
        add_row(array, &out, &set->keys[i]);
        rows_end_with_key(&out, i, &set->keys[i]);
        if (condition && array->absent)
            text_format(&out, "#else\n    %s,\n#endif\n", array->absent);
        else if (condition)
            text_format(&out, "#elif defined(__cplusplus)\n    %s(%s),\n#endif\n",
                        template_name(emitter, "kw_fks_ZERO"),
                        template_name(emitter, array->is_record ? "kw_entry" : "kw_fks_type"));
        follows_gap = condition && !array->absent;
    }
    if (set->count == 0 && array->absent)
        text_format(&out, "    %s /* unused: C has no empty arrays */\n", array->absent);
    return out.bytes;
}

static const char *declare_function(struct emitter *emitter, const char *type, const char *name,
                                    const char *parameters)
{
    return ctext_declare(type, WITHOUT_CONST,
                         string_format("%s(%s)", template_name(emitter, name), parameters));
}

/* The array is public only with kw_value. */
static void add_value_gaps(struct emitter *emitter, bool is_static, const char *size)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_values = functions_need(settings, NEEDS_VALUES);
    const bool is_public = functions_want_named(settings, "value");
    const char *type = has_values ? c_type(settings->value_type) : "int";
    const char *name = template_name(emitter, is_public ? "kw_values" : "kw_fks_values");
    struct field value = settings_value_field(settings);
    struct array array = {emitter, "string", &value, .field_count = 1};
    if (has_values)
        array.absent = value.fallback = default_value(&array, &value);
    gap_text(emitter, "value_rows", has_values ? prepare_rows(&array) : NULL);
    gap_text(emitter, "default", array.absent);
    gap_text(emitter, "long_values", array.long_strings.bytes);
    gap_flag(emitter, "has_values", has_values);
    gap_flag(emitter, "has_default", array.absent != NULL);
    gap_flag(emitter, "has_long_values", array.long_string_count > 0);
    gap_flag(emitter, "values_may_be_empty", array.may_be_empty);
    gap_text(emitter, "values", name);
    gap_text(emitter, "value_storage", is_static || !is_public ? "static" : "");
    gap_text(emitter, "values_array",
             ctext_declare(type, WITH_CONST, string_format("%s[%s]", name, size)));
    gap_text(emitter, "value_typedef",
             ctext_declare(type, WITHOUT_CONST, template_name(emitter, "kw_fks_type")));
    gap_text(emitter, "value_function",
             declare_function(emitter, type, "kw_value", lookup_parameters(settings)));
    gap_text(emitter, "value_at_function",
             declare_function(emitter, type, "kw_value_at", "int position"));
}

static void add_entry_gaps(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_entries = functions_need(settings, NEEDS_FIELDS);
    struct field *fields = mem_zeroed(settings->field_count, sizeof *fields);
    struct array array = {emitter, "field", fields, settings->field_count, .is_record = true};
    struct text members = {0};
    for (size_t f = 0; has_entries && f < settings->field_count; f++) {
        fields[f] = settings->fields[f];
        fields[f].fallback = default_value(&array, &fields[f]);
        text_format(&members, "    %s;\n",
                    ctext_declare(c_type(fields[f].type), AS_WRITTEN, fields[f].name));
    }
    gap_text(emitter, "members", members.bytes);
    gap_text(emitter, "entry_rows", has_entries ? prepare_rows(&array) : NULL);
    gap_text(emitter, "long_fields", array.long_strings.bytes);
    gap_flag(emitter, "has_entries", has_entries);
    gap_flag(emitter, "has_long_fields", array.long_string_count > 0);
    gap_flag(emitter, "entries_may_be_empty", array.may_be_empty);
}

/* Whether the type of the values could be a C++ class. */
static bool may_return_class(const struct settings *settings)
{
    static const char *const plain_words[] = {"string", "char",  "short",  "int",
                                              "long",   "float", "double", "signed",
                                              "enum",   "bool",  "size_t", "unsigned"};
    if (!functions_need(settings, NEEDS_VALUES))
        return false;
    const char *type = settings->value_type;
    if (strpbrk(type, "<:"))
        return true;
    for (size_t i = 0; i < COUNT_OF(plain_words); i++) {
        if (ctext_mentions(type, plain_words[i]))
            return false;
    }
    return !strchr(type, '*') && !string_starts_with(type + (*type == 'u'), "int");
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
        rows_end_with_key(out, NO_NUMBER, &set->keys[i]);
    }
}

void data_add_gaps(struct emitter *emitter, bool is_static)
{
    const char *size = emitter->set->count ? template_name(emitter, "KW_COUNT") : "1";
    gap_text(emitter, "array_size", size);
    gap_text(emitter, "storage", is_static ? "static" : "");
    gap_flag(emitter, "has_enum", emitter->set->settings.enumerate);
    gap_flag(emitter, "may_return_class", may_return_class(&emitter->set->settings));
    gap_rows(emitter, "enumerators", print_enumerators);
    add_value_gaps(emitter, is_static, size);
    add_entry_gaps(emitter);
}
