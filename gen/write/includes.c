/* Decides which headers an emitted file includes, from the types and the code that the user gives. */
#include "write/private.h"

/*
 * Standard headers that are included if a type names something in them. A user who lists any header
 * is taken to have listed these too, or what stands in for them.
 */
static const struct library {
    const char *flag, *names;
    bool is_only_for_c;
} libraries[] = {
    {"needs_stdio", "FILE", false},
    {"needs_sys_types", "ssize_t off_t mode_t pid_t uid_t gid_t", false},
    {"needs_time", "time_t clock_t", false},
    {"needs_signal", "sig_atomic_t", false},
    {"needs_uchar", "char16_t char32_t", true},
    {"needs_wchar", "wint_t", false},
};

bool header_is_standard(const char *name)
{
    static const char standard[] =
        " <assert.h> <ctype.h> <errno.h> <float.h> <inttypes.h> <limits.h> <locale.h> <math.h>"
        " <signal.h> <stdbool.h> <stddef.h> <stdint.h> <stdio.h> <stdlib.h> <string.h> <time.h>"
        " <uchar.h> <wchar.h> <wctype.h> ";
    return strstr(standard, string_format(" %s ", name)) != NULL;
}

/*
 * No standard header defines a macro such as _GNU_SOURCE, but any other in `includes` may. A file
 * for `constexpr` is promised to have no conditions, and C++ compilers define that macro anyway.
 */
static bool has_own_includes(const struct settings *settings)
{
    const struct written *includes = &settings->written[SETTING_INCLUDES];
    for (size_t i = 0; i < includes->count && !settings->is_constexpr; i++) {
        if (!header_is_standard(settings_header_name(includes->items[i])))
            return true;
    }
    return false;
}

static bool is_in_a_type(const struct settings *settings, const char *names)
{
    bool found = settings->value_type && type_mentions(settings->value_type, names);
    for (size_t f = 0; f < settings->field_count; f++)
        found = found || type_mentions(settings->fields[f].type, names);
    return found;
}

static bool is_truth(const char *text)
{
    return text && (string_equal(text, "true") || string_equal(text, "false"));
}

/* YAML's authors write true and false for a flag of any type. */
static bool has_truth(const struct keyset *set, const struct field *field)
{
    if (!field->type || type_kind(field->type) != TYPE_NUMBER || type_mentions(field->type, "enum"))
        return false;
    bool found = is_truth(field->fallback);
    for (size_t i = 0; i < keyset_keyword_count(set) && !found; i++) {
        const struct attribute *attribute = keyword_attribute(&set->keys[i], field->name);
        found = attribute && is_truth(attribute->text);
    }
    return found;
}

static bool needs_truth(const struct keyset *set)
{
    const struct field value = settings_value_field(&set->settings);
    bool found = has_truth(set, &value);
    for (size_t f = 0; f < set->settings.field_count; f++)
        found = found || has_truth(set, &set->settings.fields[f]);
    return found;
}

static bool has_c_values(const struct settings *settings)
{
    bool found = settings->value_type && !type_is_string(settings->value_type);
    for (size_t f = 0; f < settings->field_count; f++)
        found = found || !type_is_string(settings->fields[f].type);
    return found;
}

static void note_limits(struct text *list, const char *code)
{
    for (struct c_scanner scanner = c_scan_string(code ? code : ""); c_next(&scanner);) {
        const struct c_token *word = &scanner.token;
        if (macros_is_posix_limit(word) ||
            (word->kind == C_NAME && c_is_among(word, macro_integer_limits)))
            macros_note(list, word);
    }
}

static void note_field(struct text *list, const struct keyset *set, const struct field *field)
{
    if (!field->type || type_is_string(field->type))
        return;
    note_limits(list, field->fallback);
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *attribute = keyword_attribute(&set->keys[i], field->name);
        note_limits(list, attribute ? attribute->text : NULL);
    }
}

/* The names in the user's C that <limits.h> may define. */
static const char *limits_named(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    const struct field value = settings_value_field(settings);
    struct text list = {0};
    note_field(&list, set, &value);
    for (size_t f = 0; f < settings->field_count; f++)
        note_field(&list, set, &settings->fields[f]);
    for (size_t i = 0; set->has_attributes && i < keyset_keyword_count(set); i++)
        note_limits(&list, keyword_condition(settings, &set->keys[i]));
    note_limits(&list, settings->first_position_name);
    note_limits(&list, settings->not_found_name);
    return list.bytes;
}

/* Whether the list has a limit of ISO C's. The rest, which a user's header may define, go to `others`. */
static bool take_integer_limits(const char *list, struct text *others)
{
    bool found = false;
    for (struct c_scanner scanner = c_scan_string(list ? list : ""); c_next(&scanner);) {
        if (macros_is_posix_limit(&scanner.token))
            macros_note(others, &scanner.token);
        else
            found = true;
    }
    return found;
}

static const char *include_lines(const struct settings *settings, enum setting_id id)
{
    struct text lines = {0};
    for (size_t i = 0; i < settings->written[id].count; i++)
        text_format(&lines, "#include %s\n", settings_header_name(settings->written[id].items[i]));
    return text_finish(&lines);
}

/*
 * A C file has <limits.h> in case a macro of the user's leads to it. The forms that must look plain
 * have it only where the input names one of its limits.
 */
static void define_limit_variables(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_sparing = emitter->is_clear || settings->cxx_namespace;
    struct text at_risk = {0};
    const bool names_one = take_integer_limits(limits_named(emitter->set), &at_risk) ||
                           (at_risk.length > 0 && !settings_have_headers(settings));
    define_flag(emitter, "needs_limits",
                (is_sparing && names_one) ||
                    (emitter->is_clear && settings_number_by_name(settings)));
    define_flag(emitter, "supplies_limits",
                !is_sparing && emitter->names.naming != NAMING_RUNTIME && has_c_values(settings));
    macros_define(emitter, is_sparing ? NULL : at_risk.bytes);
}

/* What our own code calls, in the forms that may call the library. */
static void define_library_variables(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const bool calls_memcmp = plain_calls_memcmp(emitter);
    const bool copies_units = emitter->is_clear && settings->is_utf16;
    define_flag(emitter, "needs_string", !emitter->is_constexpr && (calls_memcmp || copies_units));
    define_flag(emitter, "needs_char_traits", emitter->is_constexpr && calls_memcmp);
    define_flag(
        emitter, "needs_type_traits",
        api_makes_classes(emitter) ||
            (api_is_generic(emitter) && (settings->value_type || settings->field_count > 0)));
}

void includes_define(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const char *headers = include_lines(
        settings, settings_have(settings, SETTING_HEADERS) ? SETTING_HEADERS : SETTING_INCLUDES);
    const bool needs_stdbool =
        !settings->cxx_namespace && (is_in_a_type(settings, "bool") || needs_truth(emitter->set));
    define_text(emitter, "config_header", include_lines(settings, SETTING_CONFIG_HEADER));
    define_text(emitter, "headers", headers);
    define_flag(emitter, "has_headers", *headers != '\0');
    define_flag(emitter, "has_own_includes", has_own_includes(settings));
    define_flag(emitter, "has_later_includes", has_own_includes(settings) || needs_stdbool);
    define_flag(emitter, "needs_stdbool", needs_stdbool);
    for (const struct library *each = libraries; each < libraries + COUNT_OF(libraries); each++) {
        define_flag(emitter, each->flag,
                    is_in_a_type(settings, each->names) && !*headers &&
                        !(each->is_only_for_c && settings->cxx_namespace));
    }
    define_limit_variables(emitter);
    define_library_variables(emitter);
}
