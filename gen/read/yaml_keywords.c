/*
 * Reads the setting `keywords`, which is a list or a mapping, with the values, records and aliases
 * in it.
 */
#include "read/private.h"

enum { MOST_ATTRIBUTES = LIMIT_FIELDS + 4 }; /* the 4 are value, id, aliases and when */

/* A keyword as it is being read. `key.text` is NULL until a valid key has been read. */
struct entry {
    struct keyword key;
    size_t attribute_count;
    bool has_key;
};

void values_keep(struct attribute *attribute, const struct cursor *cursor, const char *text)
{
    if (text) {
        attribute->length = cursor_length(cursor);
        attribute->text = mem_copy(text, attribute->length);
        attribute->spans_lines = cursor->spans_lines;
        attribute->is_null = cursor->is_null;
    }
}

/* Adds the node as it was written, but with braces for each list, as C would have it. */
static void add_initializer(struct text *out, struct cursor *cursor)
{
    if (cursor_at(cursor, YAML_SCALAR_EVENT)) {
        text_add(out, cursor->source->text.bytes + cursor->start, cursor->end - cursor->start);
    } else if (cursor_at(cursor, YAML_SEQUENCE_START_EVENT)) {
        text_char(out, '{');
        for (const char *comma = ""; cursor_next_item(cursor); comma = ", ") {
            text_put(out, comma);
            add_initializer(out, cursor);
        }
        text_char(out, '}');
    } else {
        text_put(out, "{...}");
        cursor_skip(cursor);
    }
}

/*
 * Reads a value, a field, an id or a condition. A list is wrong here, but the advice depends on
 * settings that may come later, so the list is kept as the initializer that it resembles.
 */
static void read_value(struct attribute *attribute, struct cursor *cursor)
{
    struct source *source = cursor->source;
    if (cursor_at_list(cursor) && !string_equal(attribute->name, "id")) {
        struct text initializer = {0};
        add_initializer(&initializer, cursor);
        attribute->is_list = true;
        attribute->length = initializer.length;
        attribute->text = text_finish(&initializer);
        return;
    }
    if (cursor_at_nothing(cursor) && string_equal(attribute->name, "when")) {
        const size_t end = source_line_end(source, cursor->start);
        if (!advice_for_directive_in_when(source, attribute->name_place, end))
            source_error(source, cursor->start,
                         "nothing follows 'when'; write a condition, such as defined(WITH_ASM)");
        return;
    }
    const char *text = cursor_scalar(cursor, ROLE_DATA);
    if (text && cursor->is_plain && cursor->spans_lines && cursor_in_flow(cursor))
        source_warning(source, cursor->start,
                       "YAML joins this line and the next into one value; add the missing comma, "
                       "or if it is one value, quote it: %s",
                       unicode_single_quoted(text, cursor_length(cursor)));
    values_keep(attribute, cursor, text);
}

bool values_check_default(struct cursor *cursor)
{
    if (!cursor_at_list(cursor))
        return cursor_string(cursor, ROLE_DATA) && cursor->is_null;
    const size_t place = cursor->start;
    struct text initializer = {0};
    add_initializer(&initializer, cursor);
    source_error(cursor->source, place,
                 "YAML reads this as a list; write an initializer in braces and quotes, as %s, "
                 "and text in quotes",
                 unicode_single_quoted(initializer.bytes, initializer.length));
    return false;
}

/* Whether the text starts as "{name: ", "{name, " or "key: " do. Operators such as "::" do not. */
static bool starts_record(const char *text)
{
    const bool is_braced = *text == '{';
    const char *name = text + is_braced + strspn(text + is_braced, " \n\"'"), *end = name;
    while (char_is_word(*end))
        end++;
    const char *mark = end + strspn(end, "\"' ");
    if (end == name || !char_is_in(*mark, is_braced ? ":," : ":"))
        return false;
    return is_braced || (end - name == 3 && string_starts_with(name, "key")) ||
           mark[1 + strspn(mark + 1, " ")] == '{';
}

/*
 * Reports and skips an alias that is written as a record. Such a record in quotes is a valid
 * spelling, so it only draws a warning.
 */
static bool refuse_alias_record(struct cursor *cursor)
{
    static const char cure[] =
        "an alias shares its keyword's condition, value and fields; to give a spelling its own, "
        "make it a keyword, as in - {key: bool, when: C23}, with the same value";
    const char *text = cursor->source->text.bytes + cursor->start;
    if (cursor_at(cursor, YAML_SCALAR_EVENT) && char_is_in(*text, "'\"") &&
        string_starts_with(text + 1, "{key: "))
        source_warning(cursor->source, cursor->start,
                       "all of this is one spelling, since %s, or if it is one spelling, put !!str "
                       "before it",
                       cure);
    if (!cursor_at_mapping(cursor) || !starts_record(text))
        return false;
    source_error(cursor->source, cursor->start, "this cannot be a record, since %s", cure);
    cursor_skip(cursor);
    return true;
}

/* Reports the list at the cursor, which stands where a keyword should. */
static void refuse_row(struct cursor *cursor)
{
    const size_t place = cursor->start;
    const bool in_flow = cursor_parent_in_flow(cursor);
    const char *items[2] = {NULL, NULL};
    size_t count = 0;
    for (; cursor_next_item(cursor); count++) {
        if (count < COUNT_OF(items)) {
            struct text item = {0}, shown = {0};
            add_initializer(&item, cursor);
            unicode_escape(&shown, item.bytes, item.length);
            items[count] = text_finish(&shown);
        }
        cursor_skip(cursor);
    }
    if (count >= COUNT_OF(items))
        advice_for_row(cursor->source, place, items[0], items[1], count);
    else
        advice_for_misreading(cursor->source, place, in_flow, "a list");
}

static void warn_of_comments(struct cursor *cursor)
{
    advice_for_comments(cursor->source, cursor->gap_start, cursor->start, cursor_in_flow(cursor),
                        cursor->has_directives);
}

/* The keyword or alias at the cursor, valid until the next event, or NULL after an error. */
static const char *read_spelling(struct cursor *cursor)
{
    const char *text = cursor_scalar(cursor, ROLE_KEYWORD);
    if (!text || cursor->is_binary)
        return text;
    struct source *source = cursor->source;
    const size_t length = cursor_length(cursor);
    if (cursor->spans_lines && cursor->is_plain) {
        if (!advice_for_foreign_syntax(source, cursor->start, cursor_in_flow(cursor)))
            source_error(source, cursor->start,
                         "YAML joins this line and the next into one keyword; %s, or if it is one "
                         "keyword, quote it: %s",
                         cursor_in_flow(cursor) ? "add the missing comma" : "check the indentation",
                         unicode_single_quoted(text, length));
        return NULL;
    }
    if (cursor->spans_lines)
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
    else if (cursor->is_plain && (string_equal(text, "-key") || string_equal(text, "-{key")))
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
        if (!refuse_alias_record(cursor))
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
    if (is_aliases && cursor_at_list(cursor))
        read_aliases(cursor, attribute);
    else if (!is_aliases || !refuse_alias_record(cursor))
        read_value(attribute, cursor);
}

/* In braces, the comma of "aliases: a, b" ends the value, which makes b a name with no value. */
static bool refuse_loose_alias(struct cursor *cursor, const struct entry *entry, const char *name,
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
static bool refuse_key_list(struct cursor *cursor)
{
    const char *text = cursor->source->text.bytes + cursor->start;
    if (!cursor_at_list(cursor) || text[strcspn(text, ",]")] != ',')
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
        if (!name || (!is_key && refuse_loose_alias(cursor, entry, name, place))) {
            cursor_skip(cursor);
        } else if (is_key) {
            entry->has_key = true;
            const struct keyword *key = refuse_key_list(cursor) ? NULL : read_key(set, cursor);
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
    const bool in_flow = cursor_parent_in_flow(cursor);
    struct entry entry = {.key.text = key ? key->text : NULL, .has_key = key != NULL};
    set->has_attributes = true;
    read_pairs(set, cursor, &entry);
    const struct attribute *first = entry.key.attributes;
    const bool is_initializer = key && braced && first && !first->text;
    if (cursor->stopped || (entry.has_key && !is_initializer))
        return;

    /* This is no record, so one error about the whole replaces those about its parts. */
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
        advice_for_misreading(source, place, in_flow, "a mapping");
    else if (braced || first->next)
        source_error(source, place, "this record names no keyword; add 'key: ...'");
    else
        source_error(source, place,
                     "a list item cannot pair a keyword with a value; make keywords a mapping, "
                     "write {key: %s, value: ...}, or if it is one keyword, quote it: %s",
                     unicode_single_quoted(first->name, strlen(first->name)),
                     unicode_quote_string(string_format("%s: %s", first->name, first->text)));
}

static void read_item(struct keyset *set, struct cursor *cursor)
{
    if (cursor_at_mapping(cursor))
        read_record(set, cursor, NULL);
    else if (cursor_at_list(cursor))
        refuse_row(cursor);
    else
        read_key(set, cursor);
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

static void read_entry(struct keyset *set, struct cursor *cursor)
{
    struct keyword *key = read_key(set, cursor);
    cursor_next(cursor);
    if (!key) {
        cursor_skip(cursor);
    } else if (cursor_at_mapping(cursor)) {
        read_record(set, cursor, key);
    } else if (cursor_at_nothing(cursor)) {
        report_missing_value(cursor, key);
        set->count--;
    } else {
        set->has_attributes = true;
        read_attribute(cursor, &key->attributes, "value", cursor->start);
    }
}

void yaml_read_keywords(struct keyset *set, struct cursor *cursor)
{
    const bool is_list = cursor_at(cursor, YAML_SEQUENCE_START_EVENT);
    set->settings.places[SETTING_KEYWORDS] = cursor->start;
    if (!is_list && !cursor_at(cursor, YAML_MAPPING_START_EVENT)) {
        if (cursor->stopped)
            return;
        warn_of_comments(cursor);
        if (cursor->refused)
            return;
        cursor->stopped =
            advice_for_foreign_syntax(cursor->source, cursor->start, cursor_in_flow(cursor));
        if (!cursor->stopped)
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
    while (cursor_next_item(cursor)) {
        if (is_list)
            read_item(set, cursor);
        else
            read_entry(set, cursor);
    }
    cursor->on_gap = NULL;
    /* After a bracket, libyaml takes '#' for a comment even with no space before it. */
    if (!cursor->stopped && cursor->end > cursor->start &&
        cursor->source->text.bytes[cursor->end] == '#')
        advice_for_comments(cursor->source, cursor->end, cursor->end + 1, true, false);
}
