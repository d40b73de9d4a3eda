/* Names that become part of the emitted C: identifiers, the enum's names, and the setting `token`. */
#include "set/private.h"

#include "fks_dict.h"

/* Words that cannot name a member in C, up to C23, or in C++, up to C++20. */
static const char reserved_words[] =
    " NULL _Alignas _Alignof _Atomic _BitInt _Bool _Complex _Generic _Imaginary _Noreturn"
    " _Static_assert _Thread_local alignas alignof and and_eq asm auto bitand bitor bool break case"
    " catch char char16_t char32_t char8_t class co_await co_return co_yield compl concept const"
    " const_cast consteval constexpr constinit continue decltype default delete do double"
    " dynamic_cast else enum explicit export extern false float for friend goto if inline int long"
    " mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public"
    " register reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast struct switch template this thread_local throw true try typedef typeid typename"
    " typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq ";

static bool is_listed(const char *word, const char *list)
{
    return strstr(list, string_format(" %s ", word)) != NULL;
}

const char *identifier_check(const char *what, const char *text, size_t length)
{
    size_t valid = 0;
    while (valid < length && char_is_word(text[valid]))
        valid++;
    if (length == 0 || valid < length || char_is_digit(text[0]))
        return string_format("%s %s is not a C identifier; use ASCII letters, digits and "
                             "underscores, and do not start with a digit",
                             what, unicode_quote(text, length));
    if (length > LIMIT_NAME_LENGTH)
        return string_format("%s %s is longer than the limit of %d bytes", what,
                             unicode_quote(text, length), LIMIT_NAME_LENGTH);
    return NULL;
}

const char *identifier_check_prefix(const char *name)
{
    const char *problem = identifier_check("name", name, strlen(name));
    if (!problem && is_listed(string_upper(name), " FKS FKS_DICT "))
        return string_format("name '%s' is the runtime's own prefix; choose another", name);
    return problem;
}

const char *identifier_check_field(const char *name)
{
    const char *problem = identifier_check("field name", name, strlen(name));
    if (problem)
        return problem;
    if (is_listed(name, " key value id "))
        return string_format("field name '%s' has its own meaning in a record; choose another",
                             name);
    if (is_listed(name, reserved_words))
        return string_format("field name '%s' is reserved in C or C++; choose another", name);
    return NULL;
}

const char *identifier_from_path(const char *path)
{
    const char *base = path_base_name(path), *dot = strrchr(base, '.');
    const size_t length = dot && dot != base ? (size_t)(dot - base) : strlen(base);
    struct text stem = {0};
    for (size_t i = 0; i < length && stem.length < LIMIT_NAME_LENGTH - strlen("kw_");) {
        text_add(&stem, char_is_word(base[i]) ? &base[i] : "_", 1);
        unicode_next(base, length, &i);
    }
    const char *name = text_finish(&stem);
    return identifier_check_prefix(name) ? string_format("kw_%s", name) : name;
}

/* Whether each part of a name such as lang::lexer is an identifier, and if asked no reserved word. */
static bool has_sound_parts(const char *text, bool may_be_reserved)
{
    for (;; text += strlen("::")) {
        const size_t length = strcspn(text, ":");
        if (identifier_check("", text, length) ||
            (!may_be_reserved && is_listed(mem_copy(text, length), reserved_words)))
            return false;
        text += length;
        if (!string_starts_with(text, "::"))
            return *text == '\0';
    }
}

bool identifier_is_name(const char *text)
{
    return has_sound_parts(text + (string_starts_with(text, "::") ? strlen("::") : 0), true);
}

const char *identifier_check_namespace(const char *text)
{
    if (has_sound_parts(text, false))
        return NULL;
    return string_format("%s cannot name a namespace; write identifiers that are not keywords of "
                         "C++, with :: between them, as in lang::lexer",
                         unicode_quote_string(text));
}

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

static void add_suffix(struct text *text, const struct keyword *key)
{
    const struct attribute *id = keyword_attribute(key, "id");
    if (id) {
        text_add(text, id->text, id->length);
        return;
    }
    for (size_t i = 0; i < key->length; i++)
        text_char(text, (char)(char_is_word(key->text[i]) ? char_upper(key->text[i]) : '_'));
}

void enumerator_add_name(struct text *text, const struct settings *settings,
                         const struct keyword *key)
{
    for (const char *c = settings->name; *c; c++)
        text_char(text, char_upper(*c));
    text_char(text, '_');
    add_suffix(text, key);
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
    return !id || (id->text &&
                   !check_refuse(source, id->place, identifier_check("id", id->text, id->length)));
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

const char *token_name(const struct settings *settings, const struct keyword *key)
{
    struct text name = {0};
    for (const char *next = settings->token; *next; next++) {
        const bool is_id = string_starts_with(next, "{ID}");
        const bool is_key = string_starts_with(next, "{key}");
        if (is_id)
            add_suffix(&name, key);
        else if (is_key)
            unicode_escape(&name, key->text, key->length);
        else
            text_char(&name, *next);
        next = is_id || is_key ? strchr(next, '}') : next;
    }
    return text_finish(&name);
}

const char *token_identifier(const struct settings *settings, const struct keyword *key)
{
    struct text flat = {0};
    for (const char *next = token_name(settings, key); *next; next++) {
        if (*next != ':' || (flat.length > 0 && next[1] == ':'))
            text_add(&flat, *next == ':' ? "_" : next, 1);
    }
    return text_finish(&flat);
}

static const char *pattern_problem(const struct settings *settings)
{
    const char *pattern = settings->token;
    const char *sample = token_name(settings, &(struct keyword){"a", .length = 1});
    if (!settings->value_type && !settings_have(settings, SETTING_FIRST_POSITION))
        return "token has nothing to do; add value_type to make these names the values, or "
               "first_position to have the compiler hold them to the positions";
    if (string_equal(sample, pattern) || !identifier_is_name(sample))
        return string_format("token cannot be %s; write a name with {ID} or {key} in it, as in "
                             "TK_{ID}",
                             unicode_quote_string(pattern));
    if (strchr(sample, ':') && !settings->cxx_namespace)
        return "token is a qualified name, which C does not have; set 'namespace' to get C++";
    return NULL;
}

void token_check_all(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const bool has_positions = settings_have(settings, SETTING_FIRST_POSITION);
    if (check_refuse(source, settings_place(settings, SETTING_TOKEN), pattern_problem(settings)))
        return;
    struct fks_dict seen;
    fks_dict_init(&seen, settings->seed);
    for (size_t i = 0; i < keyset_keyword_count(set) && !source_saturated(source); i++) {
        struct keyword *key = &set->keys[i];
        if (!has_positions && keyword_attribute(key, "value"))
            continue;
        const char *name = token_name(settings, key);
        struct fks_dict_entry *entry;
        if (fks_dict_insert(&seen, name, strlen(name), &entry) == FKS_DICT_NO_MEMORY)
            mem_exhausted();
        if (!identifier_is_name(name) || (strchr(name, ':') && !strchr(settings->token, ':')))
            source_error(source, key->place,
                         "keyword %s gets the token %s, which is not a name; use {ID} in token, "
                         "and give it an id, as in {key: ..., id: NAME}",
                         keyword_quote(key), unicode_quote_string(name));
        else if (entry->value && has_positions)
            source_error(source, key->place,
                         "keyword %s gets the token '%s', as does %s, but one name cannot have two "
                         "positions; give it an id, or make it an alias",
                         keyword_quote(key), name, keyword_quote(entry->value));
        entry->value = key;
    }
    fks_dict_clear(&seen);
}
