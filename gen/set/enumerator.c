#include "base/base.h"
#include "set/set.h"

#include "fks_dict.h"

/* What follows the prefix in the other names of an emitted file. */
static const char *const macro_suffixes[] = {"COUNT",     "MIN_LENGTH", "MAX_LENGTH",
                                             "NOT_FOUND", "FKSGEN_H",   NULL};
static const char *const symbol_suffixes[] = {
    "lookup", "lookup_padded", "key", "key_length", "value", "values", "entries", "find", NULL};

/* The prefixes of the macros in <limits.h> and <stdint.h> that end in _MIN and _MAX. */
static const char *const limit_prefixes[] = {
    "CHAR",   "SCHAR",   "UCHAR",   "SHRT",   "USHRT",  "INT",    "UINT",
    "LONG",   "ULONG",   "LLONG",   "ULLONG", "INT8",   "INT16",  "INT32",
    "INT64",  "UINT8",   "UINT16",  "UINT32", "UINT64", "INTPTR", "UINTPTR",
    "INTMAX", "UINTMAX", "PTRDIFF", "SIZE",   "WCHAR",  "WINT",   NULL};

void enumerator_add_name(struct text *text, const struct settings *settings,
                         const struct keyword *key)
{
    for (const char *c = settings->name; *c; c++)
        text_char(text, char_upper(*c));
    text_char(text, '_');
    enumerator_add_suffix(text, key);
}

void enumerator_add_suffix(struct text *text, const struct keyword *key)
{
    const struct attribute *id = keyword_attribute(key, "id");
    if (id) {
        text_add(text, id->text, id->length);
        return;
    }
    for (size_t i = 0; i < key->length; i++)
        text_char(text, (char)(char_is_word(key->text[i]) ? char_upper(key->text[i]) : '_'));
}

static bool is_taken(const char *name, const struct settings *settings, const char *upper_prefix)
{
    const char *prefix = settings->name;
    const char *suffix = name + strlen(prefix) + 1;
    size_t index;
    if (spelling_find(suffix, macro_suffixes, &index) ||
        (settings_have(settings, SETTING_FIRST_POSITION) && string_equal(suffix, "FIRST_POSITION")))
        return true;
    if (string_equal(suffix, "MIN") || string_equal(suffix, "MAX"))
        return spelling_find(upper_prefix, limit_prefixes, &index);
    return string_equal(prefix, upper_prefix) &&
           (spelling_find(suffix, symbol_suffixes, &index) ||
            functions_want_named(settings, suffix) || string_starts_with(suffix, "fks_"));
}

static void report_clash(struct source *source, const struct keyword *key, const char *name,
                         const struct keyword *other)
{
    const struct attribute *id = keyword_attribute(key, "id");
    const char *holder = other ? string_format("as does %s on %s", keyword_quote(other),
                                               source_line_name(source, other->place, key->place))
                               : "which the output needs for something else";
    source_error(source, id ? id->place : key->place,
                 "keyword %s gets the enum name %s, %s; give it %s id, as in {key: ..., id: NAME}",
                 keyword_quote(key), unicode_quote_string(name), holder, id ? "another" : "an");
}

static bool check_id(const struct keyword *key, struct source *source)
{
    const struct attribute *id = keyword_attribute(key, "id");
    const char *problem = id && id->text ? identifier_check("id", id->text, id->length) : NULL;
    if (problem)
        source_error(source, id->place, "%s", problem);
    return !id || (id->text && !problem);
}

void enumerator_check_all(const struct keyset *set, const uint32_t *firsts, struct source *source)
{
    const struct settings *settings = &set->settings;
    const char *upper_prefix = string_upper(settings->name);
    struct text name = {0};
    struct fks_dict seen;
    fks_dict_init(&seen, settings->seed);
    for (size_t i = 0; i < keyset_keyword_count(set) && !source_saturated(source); i++) {
        struct keyword *key = &set->keys[i];
        if (!check_id(key, source) || !settings->enumerate || firsts[i] != i)
            continue;
        name.length = 0;
        enumerator_add_name(&name, settings, key);
        struct fks_dict_entry *entry;
        if (fks_dict_insert(&seen, name.bytes, name.length, &entry) == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        if (entry->value || is_taken(name.bytes, settings, upper_prefix))
            report_clash(source, key, name.bytes, entry->value);
        else
            entry->value = key;
    }
    fks_dict_clear(&seen);
}
