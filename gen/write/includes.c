/*
 * Decides which headers an emitted file includes, from the types and the code that the user gives,
 * and keeps those headers from replacing a macro of the user's.
 */
#include "write/private.h"

bool macros_is_posix_limit(const struct c_token *word)
{
    if (word->kind != C_NAME || char_upper(*word->start) != *word->start ||
        c_is_among(word, macro_integer_limits))
        return false;
    const bool is_feature = c_is_among(word, "_POSIX_C_SOURCE _POSIX_SOURCE _XOPEN_SOURCE");
    if (string_starts_with(word->start, "_POSIX") || string_starts_with(word->start, "_XOPEN_"))
        return !is_feature;
    return c_is_among(word, macro_limits);
}

void macros_note(struct text *list, const struct c_token *word)
{
    text_put(list, list->length == 0 ? " " : "");
    if (!c_is_among(word, list->bytes))
        text_format(list, "%s ", c_spelling(word));
}

static void print_each(struct emitter *emitter, const char *part, bool only_posix)
{
    for (struct c_scanner list = c_scan_string(emitter->kept_macros); c_next(&list);) {
        if (only_posix && !macros_is_posix_limit(&list.token))
            continue;
        define_text(emitter, "macro", c_spelling(&list.token));
        template_render(emitter, "file/keep_macro.h", part);
    }
}

static void print_saved(struct emitter *emitter)
{
    print_each(emitter, "save", false);
}

static void print_supplied(struct emitter *emitter)
{
    print_each(emitter, "supply", true);
}

static void print_restored(struct emitter *emitter)
{
    print_each(emitter, "restore", false);
}

void macros_define(struct emitter *emitter, const char *list)
{
    emitter->kept_macros = list ? list : "";
    define_text(emitter, "macro", NULL);
    define_parts(emitter, "saved_macros", print_saved);
    define_parts(emitter, "supplied_macros", print_supplied);
    define_parts(emitter, "restored_macros", print_restored);
}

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

/* What the user's C needs of the standard headers. */
struct survey {
    bool has_code;           /* some value or field is C, and not a string */
    bool has_truth;          /* YAML's authors write true and false for a flag of any type */
    bool has_integer_limits; /* of ISO C */
    struct text limits; /* the other names of <limits.h>, which a user's header may define too */
};

static void survey_code(struct survey *survey, const char *code)
{
    for (struct c_scanner scanner = c_scan_string(code ? code : ""); c_next(&scanner);) {
        if (macros_is_posix_limit(&scanner.token))
            macros_note(&survey->limits, &scanner.token);
        survey->has_integer_limits |=
            scanner.token.kind == C_NAME && c_is_among(&scanner.token, macro_integer_limits);
    }
}

static void survey_field(struct survey *survey, const struct keyset *set, const struct field *field)
{
    if (!field->type || type_is_string(field->type))
        return;
    const bool is_number =
        type_kind(field->type) == TYPE_NUMBER && !type_mentions(field->type, "enum");
    survey->has_code = true;
    for (size_t row = 0; row <= keyset_keyword_count(set); row++) {
        const struct attribute *cell =
            row > 0 ? keyword_attribute(&set->keys[row - 1], field->name) : NULL;
        const char *code = row == 0 ? field->fallback : cell ? cell->text : NULL;
        survey_code(survey, code);
        survey->has_truth |=
            is_number && code && (string_equal(code, "true") || string_equal(code, "false"));
    }
}

static struct survey survey_of(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    const struct field value = settings_value_field(settings);
    struct survey survey = {0};
    survey_field(&survey, set, &value);
    for (size_t f = 0; f < settings->field_count; f++)
        survey_field(&survey, set, &settings->fields[f]);
    for (size_t i = 0; set->has_attributes && i < keyset_keyword_count(set); i++)
        survey_code(&survey, keyword_condition(settings, &set->keys[i]));
    survey_code(&survey, settings->first_position_name);
    survey_code(&survey, settings->not_found_name);
    return survey;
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
static void define_limit_variables(struct emitter *emitter, const struct survey *survey)
{
    const struct settings *settings = &emitter->set->settings;
    const bool is_sparing = emitter->is_clear || settings->cxx_namespace;
    const bool names_one = survey->has_integer_limits ||
                           (survey->limits.length > 0 && !settings_have_headers(settings));
    define_flag(emitter, "needs_limits",
                (is_sparing && names_one) ||
                    (emitter->is_clear && settings_number_by_name(settings)));
    define_flag(emitter, "supplies_limits",
                !is_sparing && emitter->names.naming != NAMING_RUNTIME && survey->has_code);
    macros_define(emitter, is_sparing ? NULL : survey->limits.bytes);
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
    const struct survey survey = survey_of(emitter->set);
    const bool needs_stdbool =
        !settings->cxx_namespace && (is_in_a_type(settings, "bool") || survey.has_truth);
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
    define_limit_variables(emitter, &survey);
    define_library_variables(emitter);
}
