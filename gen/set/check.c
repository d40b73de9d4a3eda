/* The checks on a whole set, in their order, with those of its numbers, duplicates and settings. */
#include "set/private.h"

bool check_refuse(struct source *source, size_t place, const char *problem)
{
    if (problem)
        source_error(source, place, "%s", problem);
    return problem != NULL;
}

static void check_qualified(const struct settings *settings, enum setting_id id, const char *name,
                            struct source *source)
{
    if (name && strchr(name, ':') && !settings->cxx_namespace)
        source_error(source, settings_place(settings, id),
                     "%s is a qualified name, which C does not have; set 'namespace' to get C++",
                     setting_table[id].name);
}

/* Reports settings that do not go together, and keys that their key_type cannot hold. */
static void check_settings(const struct keyset *set, struct source *source)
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
    for (size_t i = 0; settings->is_utf16 && i < set->count && !source_saturated(source); i++) {
        const struct keyword *key = &set->keys[i];
        if (!unicode_is_valid(key->text, key->length))
            source_error(source, key->place,
                         "keyword %s is not text, so it has no UTF-16; use key_type string",
                         keyword_quote(key));
    }
}

static bool parse_number(const struct keyset *set, struct keyword *key, struct source *source)
{
    const char *problem =
        number_parse(key->text, key->length, set->settings.key_type, &key->number);
    if (problem)
        source_error(source, key->place, "key %s %s", keyword_quote(key), problem);
    return !problem;
}

/* Drops the keys that are no numbers, so that they are not taken for duplicates of 0. */
static void parse_numbers(struct keyset *set, struct source *source)
{
    size_t kept = 0;
    for (size_t i = 0; i < set->count && !source_saturated(source); i++) {
        if (parse_number(set, &set->keys[i], source))
            set->keys[kept++] = set->keys[i];
    }
    set->count = kept;
}

static void add_alias(struct keyset *set, struct source *source, size_t owner,
                      const struct attribute *spelling)
{
    struct keyword *key =
        keyset_add(set, source, spelling->place, spelling->text, spelling->length);
    if (key && set->settings.key_type != KEY_STRING && !parse_number(set, key, source)) {
        set->count--;
    } else if (key) {
        set->owners = mem_reserve(set->owners, &set->alias_capacity, set->alias_count + 1,
                                  sizeof *set->owners);
        set->owners[set->alias_count++] = (uint32_t)owner;
    }
}

/* Gives each alias a row. A keyword may have one alias in place of a list of them. */
static void add_aliases(struct keyset *set, struct source *source)
{
    for (size_t i = 0, count = set->count; i < count && !keyset_is_hopeless(set, source); i++) {
        const struct attribute *aliases =
            keyword_addition(&set->settings, &set->keys[i], "aliases");
        const struct attribute *each = aliases && aliases->is_list ? aliases->items : aliases;
        for (; each; each = aliases->is_list ? each->next : NULL) {
            if (each->text)
                add_alias(set, source, i, each);
        }
    }
}

static const char *field_text(const struct keyword *key, const struct field *field)
{
    const struct attribute *attribute = keyword_attribute(key, field->name);
    const char *text = attribute ? attribute->text : field->fallback;
    return text ? text : "";
}

/* A repeat with other fields is likely meant, as an assembler has a row for each operand form. */
static const char *duplicate_advice(const struct settings *settings, const struct keyword *key,
                                    const struct keyword *first)
{
    for (size_t i = 0; i < settings->field_count; i++) {
        const struct field *field = &settings->fields[i];
        if (!string_equal(field_text(key, field), field_text(first, field)))
            return "a keyword has one record, so remove one, or to keep both, see \"One mnemonic, "
                   "several rows\" in fksgen's docs/recipes.md";
    }
    return "remove one";
}

static void report_duplicates(const struct keyset *set, const uint32_t *firsts,
                              struct source *source)
{
    for (size_t i = 0; i < set->count && !source_saturated(source); i++) {
        const struct keyword *key = &set->keys[i], *first = &set->keys[firsts[i]];
        if (key == first)
            continue;
        const char *spelling =
            key->length == first->length && memcmp(key->text, first->text, key->length) == 0
                ? ""
                : string_format(" as %s%s", keyword_quote(first),
                                set->settings.ignore_case ? ", and case is ignored" : "");
        if (i >= keyset_keyword_count(set))
            source_error(source, key->place,
                         "duplicate spelling: the alias %s on line %zu is also given on %s, "
                         "column %zu%s; remove one",
                         keyword_quote(key), source_line(source, key->place),
                         source_line_name(source, first->place, key->place),
                         source_column(source, first->place), spelling);
        else
            source_error(source, key->place,
                         "duplicate keyword %s on line %zu, first given on %s%s; %s",
                         keyword_quote(key), source_line(source, key->place),
                         source_line_name(source, first->place, key->place), spelling,
                         duplicate_advice(&set->settings, key, first));
    }
}

void check_duplicates(const struct keyset *set, struct source *source)
{
    report_duplicates(set, keyset_find_firsts(set), source);
}

void check_keyset(struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    if (settings->ignore_case && settings->key_type != KEY_STRING)
        source_error(source, settings_place(settings, SETTING_IGNORE_CASE),
                     "integer keys have no case; drop ignore_case");
    if (settings->key_type != KEY_STRING)
        parse_numbers(set, source);
    if (set->has_attributes)
        add_aliases(set, source);
    check_settings(set, source);
    check_functions(set, source);
    uint32_t *firsts = keyset_find_firsts(set);
    report_duplicates(set, firsts, source);
    if (set->has_attributes || settings->enumerate)
        enumerator_check_all(set, firsts, source);
    mem_release(firsts);
    if (settings->token && !source_failed(source))
        token_check_all(set, source);
    check_values(set, source);
    if (!source_failed(source))
        check_macros(set, source);
}
