#include "set/check_functions.h"

#include "base/unicode.h"

#include <inttypes.h>

static void check_positions(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const size_t count = keyset_keyword_count(set);
    const int64_t first = settings->first_position, last = first + (int64_t)count - 1;
    const int32_t not_found = settings_not_found(settings);
    if (last > INT32_MAX)
        source_error(source, settings_place(settings, SETTING_FIRST_POSITION),
                     "the last of the %zu positions would be %" PRId64
                     ", which is past INT_MAX; start at %" PRId64 " or lower",
                     count, last, first - (last - INT32_MAX));
    else if (not_found >= first && not_found <= last)
        source_error(source,
                     settings_place(settings, settings->has_not_found ? SETTING_NOT_FOUND
                                                                      : SETTING_FIRST_POSITION),
                     "not_found is %" PRId32 ", which is the position of %s; set not_found to a "
                     "number outside %" PRId64 " to %" PRId64,
                     not_found, keyword_quote(&set->keys[not_found - first]), first, last);
}

static bool may_be_in_word(const struct settings *settings, char c)
{
    if (!settings->ignore_case)
        return settings_is_word(settings, (unsigned char)c);
    return settings_is_word(settings, (unsigned char)char_lower(c)) ||
           settings_is_word(settings, (unsigned char)char_upper(c));
}

/* Where no word starts, a lexer turns to the longest match. So its operators draw no warning. */
static void check_scannable(const struct settings *settings, const struct keyword *key,
                            struct source *source)
{
    size_t start = 0;
    while (start < key->length && may_be_in_word(settings, key->text[start]))
        start++;
    if (start == key->length || (start == 0 && settings_want(settings, FUNCTION_PREFIX)))
        return;
    size_t end = start;
    unicode_next(key->text, key->length, &end);
    const char *stranger = unicode_quote(key->text + start, end - start);
    source_warning(source, key->place,
                   "scan can never find %s, because %s is not a word byte; add %s to the setting "
                   "'word', or %s",
                   keyword_quote(key), stranger,
                   unicode_is_ascii(key->text + start, 1) ? "it" : "non-ascii",
                   start == 0 ? "add prefix to the functions, which finds operators"
                              : "move the keyword to another table");
}

void check_functions(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    for (enum function_id id = 0; id < FUNCTION_COUNT; id++) {
        const char *refusal = settings_refuse_function(settings, id);
        if (refusal && settings_want(settings, id))
            source_error(source, settings_place(settings, SETTING_FUNCTIONS), "the function %s %s",
                         function_names[id], refusal);
    }
    check_positions(set, source);
    if (settings->key_type == KEY_STRING && settings_want(settings, FUNCTION_SCAN)) {
        for (size_t i = 0; i < set->count; i++)
            check_scannable(settings, &set->keys[i], source);
    }
}
