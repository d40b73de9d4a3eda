#include "write/data.h"

#include "base/mem.h"
#include "set/enumerator.h"
#include "write/ctext.h"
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
                    template_code(array->emitter, "FKS_UNUSED"), name);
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
        return template_code(array->emitter, "FKS_NULL");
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
            text_put(out, template_code(array->emitter, "FKS_NULL"));
        else
            add_value(array, out, field->type, attribute->text, attribute->length);
    }
    text_put(out, array->is_record ? "}," : ",");
}

/*
 * C has no initializer for an element that zeroes a scalar and a struct alike with no warning. So
 * there such a row is left out, and if all may be, a lone 0 stands in for them.
 */
static const char *prepare_rows(struct array *array)
{
    struct emitter *emitter = array->emitter;
    const struct keyset *set = emitter->set;
    const size_t count = keyset_keyword_count(set);
    struct text out = {0}, all_false = {0};
    bool follows_gap = false, may_be_empty = !array->absent;
    for (size_t i = 0; i < count; i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        if (condition)
            text_format(&out, "#if %s\n", condition);
        text_put(&out, "    ");
        if (follows_gap)
            text_format(&out, "%s(%zu) ", template_code(emitter, "kw_fks_AT"), i);
        add_row(array, &out, &set->keys[i]);
        rows_end_with_key(&out, (int64_t)i, &set->keys[i]);
        if (condition && array->absent)
            text_format(&out, "#else\n    %s,\n#endif\n", array->absent);
        else if (condition)
            text_format(&out, "#elif defined(__cplusplus)\n    %s,\n#endif\n",
                        template_code(emitter, array->is_record ? "kw_fks_ZERO(kw_entry)"
                                                                : "kw_fks_ZERO(kw_fks_type)"));
        follows_gap = condition && !array->absent;
        may_be_empty = may_be_empty && condition;
        if (may_be_empty)
            text_format(&all_false, "#if %s\n#else\n", condition);
    }
    if (may_be_empty) {
        text_format(&out, "%s#ifndef __cplusplus\n    0\n", text_finish(&all_false));
        for (size_t i = 0; i <= count; i++)
            text_put(&out, "#endif\n");
    } else if (count == 0) {
        text_format(&out, "    %s /* unused: C has no empty arrays */\n", array->absent);
    }
    if (array->long_string_count > 0)
        template_choose_with(emitter, "tables", "data/long_strings.c", "long_strings",
                             array->long_strings.bytes);
    return out.bytes;
}

static const char *row_count(struct emitter *emitter)
{
    return emitter->set->count ? template_code(emitter, "KW_COUNT") : "1";
}

static const char *values_array(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    return ctext_declare(c_type(settings->value_type), WITH_CONST,
                         string_format("%s_values[%s]", settings->name, row_count(emitter)));
}

static const char *entries_array(struct emitter *emitter)
{
    return string_format("%s[%s]", template_code(emitter, "const struct kw_entry kw_entries"),
                         row_count(emitter));
}

void data_prepare_values(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const char *type = c_type(settings->value_type);
    struct field value = settings_value_field(settings);
    struct array array = {emitter, "string", &value, .field_count = 1};
    array.absent = value.fallback = default_value(&array, &value);
    gap_text(emitter, "default",
             value.fallback ? value.fallback : template_code(emitter, "kw_fks_ZERO(kw_fks_type)"));
    gap_text(emitter, "value_rows", prepare_rows(&array));
    gap_text(emitter, "value_typedef",
             ctext_declare(type, WITHOUT_CONST, template_code(emitter, "kw_fks_type")));
    gap_text(emitter, "value_function",
             ctext_declare(type, WITHOUT_CONST, template_code(emitter, "kw_value($parameters)")));
    gap_text(emitter, "values_array", values_array(emitter));
}

void data_prepare_entries(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    struct field *fields = mem_zeroed(settings->field_count, sizeof *fields);
    struct array array = {emitter, "field", fields, settings->field_count, .is_record = true};
    for (size_t f = 0; f < settings->field_count; f++) {
        fields[f] = settings->fields[f];
        fields[f].fallback = default_value(&array, &fields[f]);
    }
    gap_text(emitter, "entry_rows", prepare_rows(&array));
    gap_text(emitter, "entries_array", entries_array(emitter));
}

void data_declare_arrays(struct emitter *emitter)
{
    if (emitter->set->settings.value_type)
        template_choose_with(emitter, "values_declaration", "data/extern.h", "array",
                             values_array(emitter));
    template_choose_with(emitter, "entries_declaration", "data/extern.h", "array",
                         entries_array(emitter));
}

bool data_may_return_class(const struct settings *settings)
{
    static const char *const plain_words[] = {"string", "char",  "short",  "int",
                                              "long",   "float", "double", "signed",
                                              "enum",   "bool",  "size_t", "unsigned"};
    if (!settings_want(settings, FUNCTION_VALUE))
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

static void print_enumerators(struct emitter *emitter)
{
    const struct keyset *set = emitter->set;
    struct text *out = emitter->out;
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        text_put(out, "    ");
        enumerator_add_name(out, &set->settings, &set->keys[i]);
        if (i == 0 && set->settings.first_position != 0)
            text_put(out, template_code(emitter, " = KW_FIRST_POSITION"));
        text_char(out, ',');
        rows_end_with_key(out, (int64_t)i + set->settings.first_position, &set->keys[i]);
    }
}

void data_choose_types(struct emitter *emitter, const char *list)
{
    const struct settings *settings = &emitter->set->settings;
    struct text members = {0};
    for (size_t f = 0; f < settings->field_count; f++) {
        const struct field *field = &settings->fields[f];
        text_format(&members, "    %s;\n",
                    ctext_declare(c_type(field->type), AS_WRITTEN, field->name));
    }
    gap_text(emitter, "members", members.bytes);
    gap_block(emitter, "enumerators", print_enumerators);
    if (settings->enumerate)
        template_choose(emitter, list, "data/enum.h");
    if (settings_want(settings, FUNCTION_FIND))
        template_choose(emitter, list, "data/entry.h");
}
