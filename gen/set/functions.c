/* The public functions that a table can have, and the checks that their answers will make sense. */
#include "set/private.h"

#include <inttypes.h>

const struct function functions[] = {
    {"lookup", true, NEEDS_SAFE_LOOKUP | NEEDS_LENGTH},
    {"lookup_padded", true, NEEDS_BYTES | NEEDS_ANY_LOOKUP | NEEDS_PADDING | NEEDS_LENGTH},
    {"key", true, NEEDS_KEYS},
    {"value", true, NEEDS_VALUES | NEEDS_SAFE_LOOKUP | NEEDS_LENGTH},
    {"find", true, NEEDS_FIELDS | NEEDS_SAFE_LOOKUP | NEEDS_LENGTH},
    {"value_at", false, NEEDS_VALUES},
    {"find_at", false, NEEDS_FIELDS},
    {"position_of", false, NEEDS_VALUES | NEEDS_EQUALITY},
    {"candidate", false, NEEDS_STRINGS | NEEDS_SAFE_LOOKUP | NEEDS_LENGTH},
    {"lookup_str", false, NEEDS_STRINGS | NEEDS_SAFE_LOOKUP},
    {"word_length", false, NEEDS_STRINGS | NEEDS_LENGTH},
    {"scan", false, NEEDS_STRINGS | NEEDS_WORD_END | NEEDS_ANY_LOOKUP | NEEDS_LENGTH},
    {"scan_str", false, NEEDS_STRINGS | NEEDS_WORD_END | NEEDS_SAFE_LOOKUP},
    {"scan_padded", false, NEEDS_BYTES | NEEDS_WORD_END | NEEDS_ANY_LOOKUP | NEEDS_PADDING},
    {"prefix", false, NEEDS_BYTES | NEEDS_PREFIXES | NEEDS_LENGTH},
    {"prefix_str", false, NEEDS_BYTES | NEEDS_PREFIXES},
    {NULL, false, 0},
};

_Static_assert(COUNT_OF(functions) - 1 <= MOST_FUNCTIONS, "the settings have a flag for each");

const char *const *functions_names(void)
{
    static const char *names[COUNT_OF(functions)];
    for (size_t i = 0; i < COUNT_OF(functions); i++)
        names[i] = functions[i].name;
    return names;
}

/* Why the table cannot have this function, or NULL. */
static const char *refusal_of(const struct settings *settings, const struct function *function)
{
    if (function->needs & NEEDS_VALUES && !settings->value_type)
        return "needs values; add a value_type, or drop it";
    if (function->needs & NEEDS_FIELDS && settings->field_count == 0)
        return "needs records; declare fields, or drop it";
    if (function->needs & NEEDS_EQUALITY && type_is_string(settings->value_type))
        return "compares values with ==, which for strings would compare their addresses; drop it";
    if (function->needs & NEEDS_BYTES && settings->is_utf16)
        return "works on bytes, and these keys are utf16; drop it";
    if (function->needs & (NEEDS_STRINGS | NEEDS_BYTES) && settings->key_type != KEY_STRING)
        return string_format("is for string keys, and these are %s; drop it",
                             settings_show(settings, SETTING_KEY_TYPE));
    return NULL;
}

bool functions_want(const struct settings *settings, const struct function *function)
{
    return settings_have(settings, SETTING_FUNCTIONS)
               ? settings->functions[function - functions]
               : function->is_default && !refusal_of(settings, function);
}

bool functions_want_named(const struct settings *settings, const char *name)
{
    size_t index;
    return spelling_find(name, functions_names(), &index) &&
           functions_want(settings, &functions[index]);
}

bool functions_need(const struct settings *settings, unsigned needs)
{
    for (const struct function *function = functions; function->name; function++) {
        if (function->needs & needs && functions_want(settings, function))
            return true;
    }
    return false;
}

/* The output would define a macro such as KW_NOT_FOUND as its own name. */
static void check_name(const struct settings *settings, enum setting_id id, const char *name,
                       struct source *source)
{
    const char *prefix = string_upper(settings->name);
    if (name && (string_equal(name, string_format("%s_FIRST_POSITION", prefix)) ||
                 string_equal(name, string_format("%s_NOT_FOUND", prefix))))
        source_error(source, settings_place(settings, id),
                     "the output defines '%s' itself; give the table another name, or use another "
                     "name from your header",
                     name);
}

/* Where either number is a name, the emitted file leaves these checks to the compiler. */
static void check_positions(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const size_t count = keyset_keyword_count(set);
    const int64_t first = settings->first_position, last = first + (int64_t)count - 1;
    const int32_t not_found = settings_not_found(settings);
    check_name(settings, SETTING_FIRST_POSITION, settings->first_position_name, source);
    check_name(settings, SETTING_NOT_FOUND, settings->not_found_name, source);
    if (last > INT32_MAX)
        source_error(source, settings_place(settings, SETTING_FIRST_POSITION),
                     "the last of the %zu positions would be %" PRId64
                     ", which is past INT_MAX; start at %" PRId64 " or lower",
                     count, last, first - (last - INT32_MAX));
    else if (!settings_number_by_name(settings) && not_found >= first && not_found <= last)
        source_error(source,
                     settings_place(settings, settings_have(settings, SETTING_NOT_FOUND)
                                                  ? SETTING_NOT_FOUND
                                                  : SETTING_FIRST_POSITION),
                     "not_found is %" PRId32 ", which is the position of %s; set not_found to a "
                     "number outside %" PRId64 " to %" PRId64,
                     not_found, keyword_quote(&set->keys[not_found - first]), first, last);
}

/* How many of the keyword's bytes a scan would take. */
static size_t scanned_length(const struct settings *settings, const struct keyword *key)
{
    size_t length = key->length > 0 && settings_starts_word(settings, (unsigned char)key->text[0]);
    while (length > 0 && length < key->length &&
           settings_is_word(settings, (unsigned char)key->text[length]))
        length++;
    return length;
}

/* How else to find a keyword that a scan does not. */
static const char *advice(const struct settings *settings, bool is_operator)
{
    if (settings->is_utf16)
        return "find its end yourself and call lookup";
    if (functions_need(settings, NEEDS_PREFIXES))
        return "set whole_words: true and call prefix before scan";
    return is_operator ? "add prefix to the functions, which finds operators"
                       : "add prefix to the functions, with whole_words: true";
}

/* A lexer that has `prefix` calls it where no word starts, so its operators draw no warning. */
static void check_scannable(const struct settings *settings, const struct keyword *key,
                            struct source *source)
{
    const bool has_prefix = functions_need(settings, NEEDS_PREFIXES);
    const size_t start = scanned_length(settings, key);
    if (start == key->length || (has_prefix && settings_have(settings, SETTING_WHOLE_WORDS)))
        return;
    const bool is_operator =
        start == 0 && !settings_is_word(settings, (unsigned char)key->text[key->length - 1]);
    if (has_prefix && start == 0) {
        if (!is_operator)
            source_warning(source, key->place,
                           "prefix will also find %s at the start of a longer word; set "
                           "whole_words: true to prevent that, or false if it is meant",
                           keyword_quote(key));
        return;
    }
    const bool lacks_start = start == 0 && settings_have(settings, SETTING_WORD_START);
    const char *cure =
        char_is_in(key->text[start], " \t\n")
            ? "to find a phrase,"
            : string_format("add %s to the setting '%s', or",
                            unicode_is_ascii(key->text + start, 1) ? "it" : "non-ascii",
                            lacks_start ? "word_start" : "word");
    size_t end = start;
    unicode_next(key->text, key->length, &end);
    source_warning(source, key->place, "scan can never find %s, because %s %s; %s %s",
                   keyword_quote(key), unicode_quote(key->text + start, end - start),
                   lacks_start ? "cannot start a word" : "is not a word byte", cure,
                   advice(settings, is_operator));
}

/* The caller of `candidate` takes a position for the index of a row in an array of its own. */
static void check_candidate(const struct keyset *set, struct source *source)
{
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *aliases =
            keyword_addition(&set->settings, &set->keys[i], "aliases");
        const struct attribute *when = keyword_addition(&set->settings, &set->keys[i], "when");
        if (aliases)
            source_error(source, aliases->name_place,
                         "candidate gives a row of your own array for you to compare with, and an "
                         "alias has no row there; give it one, and list it as a keyword");
        else if (when)
            source_error(
                source, when->name_place,
                "candidate gives a row of your own array, and a row that is left out would "
                "move those after it; keep the row in every build, and drop 'when'");
    }
}

void check_functions(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    for (const struct function *function = functions; function->name; function++) {
        const char *refusal = refusal_of(settings, function);
        if (refusal && functions_want(settings, function))
            source_error(source, settings_place(settings, SETTING_FUNCTIONS), "the function %s %s",
                         function->name, refusal);
    }
    check_positions(set, source);
    if (functions_want_named(settings, "candidate"))
        check_candidate(set, source);
    if (settings->key_type == KEY_STRING && functions_need(settings, NEEDS_WORD_END)) {
        for (size_t i = 0; i < set->count; i++)
            check_scannable(settings, &set->keys[i], source);
    }
}
