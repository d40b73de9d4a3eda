#include "base/base.h"
#include "set/set.h"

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

const char *functions_refuse(const struct settings *settings, const struct function *function)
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
               : function->is_default && !functions_refuse(settings, function);
}

bool functions_want_named(const struct settings *settings, const char *name)
{
    for (const struct function *function = functions; function->name; function++) {
        if (string_equal(function->name, name))
            return functions_want(settings, function);
    }
    return false;
}

bool functions_need(const struct settings *settings, unsigned needs)
{
    for (const struct function *function = functions; function->name; function++) {
        if (function->needs & needs && functions_want(settings, function))
            return true;
    }
    return false;
}
