#include "base/base.h"
#include "set/private.h"

static void check_qualified(const struct settings *settings, enum setting_id id, const char *name,
                            struct source *source)
{
    if (name && strchr(name, ':') && !settings->cxx_namespace)
        source_error(source, settings_place(settings, id),
                     "%s is a qualified name, which C does not have; set 'namespace' to get C++",
                     setting_table[id].name);
}

static void check_utf8(const struct keyword *key, struct source *source)
{
    for (size_t next = 0; next < key->length;) {
        if (unicode_next(key->text, key->length, &next) == UNICODE_INVALID) {
            source_error(source, key->place,
                         "keyword %s is not text, so it has no UTF-16; use key_type string",
                         keyword_quote(key));
            return;
        }
    }
}

void check_settings(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    if (settings_have(settings, SETTING_INCLUDES) &&
        (settings_have(settings, SETTING_HEADERS) ||
         settings_have(settings, SETTING_CONFIG_HEADER)))
        source_error(source, settings_place(settings, SETTING_INCLUDES),
                     "includes cannot be combined with headers or config_header; move these names "
                     "to headers");
    if (settings->is_constexpr && !settings->cxx_namespace)
        source_error(source, settings_place(settings, SETTING_CONSTEXPR),
                     "constexpr is for C++; set 'namespace' to get C++, or drop constexpr");
    check_qualified(settings, SETTING_FIRST_POSITION, settings->first_position_name, source);
    check_qualified(settings, SETTING_NOT_FOUND, settings->not_found_name, source);
    for (size_t i = 0; settings->is_utf16 && i < set->count && !source_saturated(source); i++)
        check_utf8(&set->keys[i], source);
}
