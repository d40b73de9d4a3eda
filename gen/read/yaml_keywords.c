#include "base/base.h"
#include "read/private.h"

enum { MOST_ATTRIBUTES = LIMIT_FIELDS + 4 }; /* and the value, id, aliases and condition */

/* A keyword as it is being read. `key.text` is NULL until there is a sound one. */
struct entry {
    struct keyword key;
    size_t attribute_count;
    bool has_key;
};

static void warn_of_comments(struct cursor *cursor)
{
    advice_for_comments(cursor->source, cursor->gap_start, cursor->start, cursor_in_flow(cursor),
                        cursor->has_directives);
}

/* The keyword or alias at the cursor, until the next event. NULL after an error. */
static const char *read_spelling(struct cursor *cursor)
{
    const char *text = cursor_scalar(cursor, ROLE_KEYWORD);
    if (!text || cursor_at_binary(cursor))
        return text;
    struct source *source = cursor->source;
    const size_t length = cursor_length(cursor);
    if (cursor_spans_lines(cursor) && cursor_is_plain(cursor)) {
        if (!advice_for_foreign_syntax(source, cursor->start, cursor_in_flow(cursor)))
            source_error(source, cursor->start,
                         "YAML joins this line and the next into one keyword; %s, or if it is one "
                         "keyword, quote it: %s",
                         cursor_in_flow(cursor) ? "add the missing comma" : "check the indentation",
                         unicode_single_quoted(text, length));
        return NULL;
    }
    if (cursor_spans_lines(cursor))
        source_warning(source, cursor->start,
                       "the quotes run over the end of the line, which makes one keyword of %s; "
                       "close them, or write the keyword on one line",
                       unicode_quote(text, length));
    else if (cursor->start > 0 && source->text.bytes[cursor->start - 1] == '?')
        source_warning(
            source, cursor->start - 1,
            "YAML drops this '?', which leaves the keyword %s; if the '?' belongs, quote "
            "it: %s, and if not, put a space after it",
            unicode_quote(text, length),
            unicode_single_quoted(string_format("?%s", text), strlen(text) + 1));
    else if (cursor_is_plain(cursor) && (string_equal(text, "-key") || string_equal(text, "-{key")))
        source_warning(source, cursor->start,
                       "this is a keyword and not an item of a list; put a space after the '-', or "
                       "if it is a keyword, quote it: '%s'",
                       text);
    encoding_warn_of_invisible(source, cursor->start, cursor->end,
                               "remove it, or write it as an escape in double quotes");
    return text;
}

/* Adds the keyword at the cursor. Returns NULL after an error. */
static struct keyword *read_key(struct keyset *set, struct cursor *cursor)
{
    const char *text = read_spelling(cursor);
    if (!text)
        return NULL;
    struct keyword *key =
        keyset_add(set, cursor->source, cursor->start, text, cursor_length(cursor));
    cursor->stopped = keyset_is_hopeless(set, cursor->source);
    return key;
}

static void read_aliases(struct cursor *cursor, struct attribute *aliases)
{
    aliases->is_list = true;
    aliases->text = "";
    for (struct attribute **end = &aliases->items; cursor_next_item(cursor); end = &(*end)->next) {
        *end = mem_zeroed(1, sizeof **end);
        (*end)->place = cursor->start;
        if (!values_refuse_alias_record(cursor))
            values_keep(*end, cursor, read_spelling(cursor));
    }
}

static void read_attribute(struct cursor *cursor, struct attribute **list, const char *name,
                           size_t name_place)
{
    struct attribute *attribute = mem_zeroed(1, sizeof *attribute);
    *attribute = (struct attribute){.name = name, .name_place = name_place, .place = cursor->start};
    while (*list)
        list = &(*list)->next;
    *list = attribute;
    const bool is_aliases = string_equal(name, "aliases");
    if (is_aliases && cursor_at(cursor, YAML_SEQUENCE_START_EVENT) && !cursor->refused)
        read_aliases(cursor, attribute);
    else if (!is_aliases || !values_refuse_alias_record(cursor))
        values_read(attribute, cursor);
}

/* In braces, the comma of "aliases: a, b" ends the value, which makes b a name with no value. */
static bool is_loose_alias(struct cursor *cursor, const struct entry *entry, const char *name,
                           size_t place)
{
    const struct attribute *aliases = keyword_attribute(&entry->key, "aliases");
    if (!cursor_at_nothing(cursor) || !aliases || aliases->is_list || aliases->next ||
        !aliases->text || cursor->source->text.bytes[cursor->start - 1] == ':')
        return false;
    source_error(cursor->source, place, "several aliases need brackets; write aliases: [%s, %s]",
                 unicode_quote_string(aliases->text), unicode_quote_string(name));
    return true;
}

/* Reports "key: [a, b]". Brackets around one word, as in [[nodiscard]], only lack their quotes. */
static bool is_key_list(struct cursor *cursor)
{
    const char *text = cursor->source->text.bytes + cursor->start;
    if (!cursor_at(cursor, YAML_SEQUENCE_START_EVENT) || cursor->refused ||
        text[strcspn(text, ",]")] != ',')
        return false;
    source_error(cursor->source, cursor->start,
                 "a record has one key; list its other spellings as in {key: a, aliases: [b, c]}");
    cursor_skip(cursor);
    return true;
}

/* Reads a record's pairs. A pair named `key` adds the keyword, unless the entry has it already. */
static void read_pairs(struct keyset *set, struct cursor *cursor, struct entry *entry)
{
    while (cursor_next_item(cursor)) {
        const size_t place = cursor->start;
        const char *name = cursor_string(cursor, ROLE_NAME);
        const bool is_key = name && string_equal(name, "key");
        if (name && (is_key ? entry->has_key : keyword_attribute(&entry->key, name) != NULL)) {
            source_error(cursor->source, place, "this keyword has its %s already; remove one",
                         unicode_quote_string(name));
            name = NULL;
        }
        if (name && !is_key && ++entry->attribute_count > MOST_ATTRIBUTES) {
            source_error(cursor->source, place, "too many fields; the limit is %d", LIMIT_FIELDS);
            cursor->stopped = true;
        }
        cursor_next(cursor);
        if (!name || (!is_key && is_loose_alias(cursor, entry, name, place))) {
            cursor_skip(cursor);
        } else if (is_key) {
            entry->has_key = true;
            const struct keyword *key = is_key_list(cursor) ? NULL : read_key(set, cursor);
            entry->key.text = key ? key->text : NULL;
        } else {
            read_attribute(cursor, &entry->key.attributes, name, place);
        }
    }
    if (entry->key.text)
        set->keys[set->count - 1].attributes = entry->key.attributes;
}

/*
 * Reads the record of `key`, or if that is NULL, a record that names its own keyword. Operators
 * such as "::" and initializers such as {1, 2} arrive here too, as mappings without values.
 */
static void read_record(struct keyset *set, struct cursor *cursor, const struct keyword *key)
{
    struct source *source = cursor->source;
    const struct tally before = source->tally;
    const size_t place = cursor->start;
    const bool braced = source->text.bytes[place] == '{';
    const bool in_flow = cursor->flow[cursor->depth - 1];
    struct entry entry = {.key.text = key ? key->text : NULL, .has_key = key != NULL};
    set->has_attributes = true;
    read_pairs(set, cursor, &entry);
    const struct attribute *first = entry.key.attributes;
    const bool is_initializer = key && braced && first && !first->text;
    if (cursor->stopped || (entry.has_key && !is_initializer))
        return;

    source->tally = before;
    set->count -= is_initializer;
    const struct attribute *list = first;
    while (list && (!list->is_list || string_equal(list->name, "aliases")))
        list = list->next;
    if (!key && braced && first && !first->text && first->next)
        advice_for_row(source, place, unicode_quote_string(first->name),
                       unicode_quote_string(first->next->name), entry.attribute_count);
    else if (!key && list && (list == first ? !first->next : string_equal(list->name, "keywords")))
        keyset_refuse_group(source, place,
                            list == first || !first->text ? first->name : first->text);
    else if (!first || !first->text)
        source_error(source, place, "YAML reads this as a mapping; %s",
                     advice_to_quote(source, place, in_flow));
    else if (braced || first->next)
        source_error(source, place, "this record names no keyword; add 'key: ...'");
    else
        source_error(source, place,
                     "a list item cannot pair a keyword with a value; make keywords a mapping, "
                     "write {key: %s, value: ...}, or if it is one keyword, quote it: %s",
                     unicode_single_quoted(first->name, strlen(first->name)),
                     unicode_quote_string(string_format("%s: %s", first->name, first->text)));
}

static void read_list(struct keyset *set, struct cursor *cursor)
{
    while (cursor_next_item(cursor)) {
        if (cursor_at(cursor, YAML_MAPPING_START_EVENT) && !cursor->refused)
            read_record(set, cursor, NULL);
        else if (cursor_at(cursor, YAML_SEQUENCE_START_EVENT) && !cursor->refused)
            values_refuse_row(cursor);
        else
            read_key(set, cursor);
    }
}

static void report_missing_value(struct cursor *cursor, const struct keyword *key)
{
    const char *bytes = cursor->source->text.bytes;
    if (bytes[cursor->start + strspn(bytes + cursor->start, " \t")] == '#')
        cursor_scalar(cursor, ROLE_VALUE);
    else if (bytes[cursor->start] == ':' &&
             advice_for_foreign_syntax(cursor->source, key->place, true))
        cursor->stopped = true;
    else if (memchr(key->text, ':', key->length))
        source_error(cursor->source, key->place,
                     "YAML reads this as one keyword with no value; put a space after the ':', or "
                     "if it is one keyword, quote it: %s, and give it a value",
                     unicode_single_quoted(key->text, key->length));
    else
        source_error(cursor->source, key->place,
                     "keyword %s has no value; give it one, or make keywords a list: [%s, ...]",
                     keyword_quote(key), unicode_single_quoted(key->text, key->length));
}

static void read_mapping(struct keyset *set, struct cursor *cursor)
{
    while (cursor_next_item(cursor)) {
        struct keyword *key = read_key(set, cursor);
        cursor_next(cursor);
        if (!key) {
            cursor_skip(cursor);
        } else if (cursor_at(cursor, YAML_MAPPING_START_EVENT) && !cursor->refused) {
            read_record(set, cursor, key);
        } else if (cursor_at_nothing(cursor)) {
            report_missing_value(cursor, key);
            set->count--;
        } else {
            set->has_attributes = true;
            read_attribute(cursor, &key->attributes, "value", cursor->start);
        }
    }
}

void yaml_read_keywords(struct keyset *set, struct cursor *cursor)
{
    const bool is_list = cursor_at(cursor, YAML_SEQUENCE_START_EVENT);
    set->settings.places[SETTING_KEYWORDS] = cursor->start;
    if (!is_list && !cursor_at(cursor, YAML_MAPPING_START_EVENT)) {
        if (!cursor->stopped)
            warn_of_comments(cursor);
        if (!cursor->refused && !cursor->stopped)
            cursor->stopped =
                advice_for_foreign_syntax(cursor->source, cursor->start, cursor_in_flow(cursor));
        if (!cursor->refused && !cursor->stopped)
            source_error(
                cursor->source, cursor->start,
                "keywords must be a list or a mapping, such as [if, else], or [] for none");
        return;
    }
    /* In a block list a keyword follows a dash, so no comment can be taken for one. */
    if (!is_list || cursor_in_flow(cursor)) {
        cursor->on_gap = warn_of_comments;
        advice_for_comments(cursor->source, cursor->gap_start, cursor->start, false,
                            cursor->has_directives);
    }
    if (is_list)
        read_list(set, cursor);
    else
        read_mapping(set, cursor);
    cursor->on_gap = NULL;
    /* After a bracket, libyaml takes '#' for a comment even with no space before it. */
    if (!cursor->stopped && cursor->end > cursor->start &&
        cursor->source->text.bytes[cursor->end] == '#')
        advice_for_comments(cursor->source, cursor->end, cursor->end + 1, true, false);
}
