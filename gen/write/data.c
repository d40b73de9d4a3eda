/* Prints what the input attached to the keywords: the enum, the values and the records. */
#include "base/base.h"
#include "c/c.h"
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
        ctext_define_array(&array->long_strings, array->emitter->const_word, name, text, length);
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
    text_put(out, array->is_record ? "}" : "");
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
    bool follows_hole = false;
    size_t alias = keyset_keyword_count(set);
    array->may_be_empty = !array->absent && all_are_conditional(set);
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const char *condition = keyword_condition(&set->settings, &set->keys[i]);
        if (condition)
            text_format(&out, "#if %s\n", condition);
        if (array->may_be_empty)
            text_format(
                &out, "#define %s\n",
                template_name(emitter, array->is_record ? "kw_fks_HAS_ENTRY" : "kw_fks_HAS_VALUE"));
        if (follows_hole)
            text_format(&out, "#ifndef __cplusplus\n    [%zu] =\n#endif\n", i);
        text_put(&out, "    ");
        add_row(array, &out, &set->keys[i]);
        text_char(&out, ',');
        rows_end_with_spellings(&out, set, i, &alias);
        if (condition && array->absent)
            text_format(&out, "#else\n    %s,\n#endif\n", array->absent);
        else if (condition)
            text_format(&out, "#elif defined(__cplusplus)\n    %s,\n#endif\n",
                        array->is_record ? "{}" : template_name(emitter, "kw_fks_ZERO"));
        follows_hole = condition && !array->absent;
    }
    if (set->count == 0 && array->absent && (array->is_record || !emitter->is_made_by_call))
        text_format(&out, "    %s /* unused: C has no empty arrays */\n", array->absent);
    return out.bytes;
}

/* The values by keyword, for the lines of the plain lookup's table. */
static const char **prepare_values(struct array *array)
{
    const struct keyset *set = array->emitter->set;
    const char **values = mem_zeroed(keyset_keyword_count(set), sizeof *values);
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        struct text value = {0};
        add_row(array, &value, &set->keys[i]);
        values[i] = text_finish(&value);
    }
    return values;
}

static bool shows_arrays(const struct settings *settings)
{
    return !settings->cxx_namespace && !settings->hides_arrays;
}

static bool is_public(const struct settings *settings, const char *function)
{
    return functions_want_named(settings, function) && shows_arrays(settings);
}

/* Whether 0 is the type's zero, and draws no warning in C or C++. */
static bool is_arithmetic(const char *type)
{
    return (type_kind(type) == TYPE_NUMBER || type_kind(type) == TYPE_CHARACTER) &&
           !type_mentions(type, "enum") && !type_may_be_class(type);
}

/* A name in capitals is taken for a macro. */
static bool has_call(const char *code)
{
    struct c_token previous = {.kind = C_END};
    for (struct c_scanner scanner = c_scan_string(code ? code : ""); c_next_code(&scanner);) {
        if (c_is(&scanner.token, "(") && previous.kind == C_NAME &&
            !c_is_among(&previous, "sizeof alignof _Alignof offsetof decltype") &&
            !string_equal(c_spelling(&previous), string_upper(c_spelling(&previous))))
            return true;
        previous = scanner.token;
    }
    return false;
}

bool data_calls_function(const struct keyset *set, const struct field *field)
{
    bool found = !type_is_string(field->type) && has_call(field->fallback);
    for (size_t i = 0; i < keyset_keyword_count(set) && !type_is_string(field->type) && !found;
         i++) {
        const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
        found = cell && has_call(cell->text);
    }
    return found;
}

/*
 * The values keep an array of their own in these cases too. Strings that only value_at gives are
 * promised to need no relocation. In C++, a lookup must not have to run the user's code, or depend on
 * whether the values are constexpr. And C cannot always write a zero for a keyword that is absent.
 */
bool data_can_share_rows(const struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const struct field value = settings_value_field(settings);
    if (!emitter->is_clear || emitter->table->lookup != LOOKUP_PLAIN ||
        !functions_need(settings, NEEDS_VALUES) || is_public(settings, "value"))
        return false;
    if (type_is_string(value.type) && !functions_want_named(settings, "value"))
        return false;
    if (settings->is_constexpr)
        return true;
    const bool is_taken_for_c = settings->hides_arrays && !settings->cxx_namespace;
    if (emitter->is_constexpr || (!is_taken_for_c && (type_may_be_class(value.type) ||
                                                      data_calls_function(emitter->set, &value))))
        return false;
    return !keyset_has_conditions(emitter->set) || settings->cxx_namespace || settings->fallback ||
           type_is_string(value.type) || is_arithmetic(value.type);
}

bool data_has_value_array(const struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    return functions_need(settings, NEEDS_VALUES) &&
           (!type_is_string(settings->value_type) || is_public(settings, "value") ||
            emitter->values_share_rows);
}

const char *data_value_type(const struct settings *settings)
{
    return functions_need(settings, NEEDS_VALUES) ? c_type(settings->value_type) : "int";
}

static const char *constant(const struct settings *settings, const char *type, const char *name)
{
    return settings->is_constexpr
               ? string_format("constexpr %s", ctext_declare(type, WITHOUT_CONST, name))
               : ctext_declare(type, WITH_CONST, name);
}

static void define_value_variables(struct emitter *emitter, bool is_static, const char *size)
{
    const struct settings *settings = &emitter->set->settings;
    const bool has_array = data_has_value_array(emitter);
    const char *type = data_value_type(settings);
    const char *name =
        template_name(emitter, is_public(settings, "value") ? "kw_values" : "kw_fks_values");
    const struct field value = settings_value_field(settings);
    struct array array = {emitter, "string", &value, .field_count = 1};
    struct text fallback = {0};
    if (has_array && add_default(&array, &fallback, &value, NULL))
        array.absent = text_finish(&fallback);
    else if (has_array && is_arithmetic(type))
        array.absent = "0";
    else if (has_array && settings->is_constexpr)
        array.absent = "{}";
    else if (has_array && settings->cxx_namespace)
        array.absent = string_format(
            "%s()", template_name(emitter, api_is_generic(emitter) ? "kw_fks_T" : "kw_fks_type"));
    const bool may_lack_default = !settings->fallback && type_may_be_class(type);
    define_flag(emitter, "may_lack_default", may_lack_default);
    define_text(emitter, "default_remark",
                may_lack_default ? "if this fails, set `default` in the input" : "the default");
    if (emitter->values_share_rows) {
        emitter->values = prepare_values(&array);
        emitter->absent_value = array.absent;
    }
    define_flag(emitter, "values_share_rows", emitter->values_share_rows);
    define_text(emitter, "value_rows",
                has_array && !emitter->values_share_rows ? prepare_rows(&array) : NULL);
    if (array.absent)
        define_text(emitter, "default", array.absent);
    else
        define_name(emitter, "default", "kw_fks_ZERO");
    define_text(emitter, "default_declaration",
                constant(settings, type, string_format("%s_fks_default", settings->name)));
    define_text(emitter, "long_values", array.long_strings.bytes);
    define_flag(emitter, "has_value_array", has_array);
    define_flag(emitter, "has_long_values", array.long_string_count > 0);
    define_flag(emitter, "values_may_be_empty", array.may_be_empty);
    define_text(emitter, "values", name);
    define_text(emitter, "value_storage",
                is_static || !is_public(settings, "value") ? "static" : "");
    define_text(emitter, "values_array",
                constant(settings, type, string_format("%s[%s]", name, size)));
    define_text(emitter, "value_typedef",
                ctext_declare(type, WITHOUT_CONST, string_format("%s_fks_type", settings->name)));
}

static void define_entry_variables(struct emitter *emitter, bool is_static)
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
    define_text(emitter, "members", members.bytes);
    define_text(emitter, "fields_checksum", cxx_checksum(has_entries ? members.bytes : ""));
    define_text(emitter, "entry_rows", has_entries ? prepare_rows(&array) : NULL);
    define_text(emitter, "long_fields", array.long_strings.bytes);
    define_text(emitter, "entry_storage",
                is_static || !is_public(settings, "find") ? "static" : "");
    define_name(emitter, "entries_name",
                is_public(settings, "find") ? "kw_entries" : "kw_fks_entries");
    define_flag(emitter, "has_entries", has_entries);
    define_flag(emitter, "has_long_fields", array.long_string_count > 0);
    define_flag(emitter, "entries_may_be_empty", array.may_be_empty);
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

void data_define(struct emitter *emitter, bool is_static)
{
    const char *size = emitter->set->count ? template_name(emitter, "KW_COUNT") : "1";
    define_text(emitter, "array_size", size);
    define_flag(emitter, "shows_arrays", shows_arrays(&emitter->set->settings));
    define_flag(emitter, "is_made_by_call", emitter->is_made_by_call);
    define_flag(emitter, "has_enum", emitter->set->settings.enumerate);
    /* The pragma stays out of a plain file wherever no release has had it. */
    define_flag(emitter, "may_silence_clang",
                !emitter->is_clear || (!emitter->set->settings.hides_arrays &&
                                       emitter->set->settings.family == FAMILY_CARTER_WEGMAN));
    define_flag(emitter, "may_return_class",
                functions_need(&emitter->set->settings, NEEDS_VALUES) &&
                    type_may_be_class(emitter->set->settings.value_type));
    define_rows(emitter, "enumerators", print_enumerators);
    define_value_variables(emitter, is_static, size);
    define_entry_variables(emitter, is_static);
}
