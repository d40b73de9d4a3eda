#include "base/base.h"
#include "read/private.h"

void values_keep(struct attribute *attribute, const struct cursor *cursor, const char *text)
{
    if (text) {
        attribute->length = cursor_length(cursor);
        attribute->text = mem_copy(text, attribute->length);
        attribute->spans_lines = cursor_spans_lines(cursor);
        attribute->is_null = cursor_at_null(cursor);
    }
}

/* The node as it was written, but with braces for each list. Returns the number of its items. */
static size_t add_initializer(struct text *out, struct cursor *cursor)
{
    size_t count = 0;
    if (cursor_at(cursor, YAML_SCALAR_EVENT)) {
        text_add(out, cursor->source->text.bytes + cursor->start, cursor->end - cursor->start);
    } else if (cursor_at(cursor, YAML_SEQUENCE_START_EVENT)) {
        text_char(out, '{');
        for (; cursor_next_item(cursor); count++) {
            text_put(out, count > 0 ? ", " : "");
            add_initializer(out, cursor);
        }
        text_char(out, '}');
    } else {
        text_put(out, "{...}");
        cursor_skip(cursor);
    }
    return count;
}

static bool at_list(const struct cursor *cursor)
{
    return cursor_at(cursor, YAML_SEQUENCE_START_EVENT) && !cursor->refused;
}

void values_read(struct attribute *attribute, struct cursor *cursor)
{
    struct source *source = cursor->source;
    if (at_list(cursor) && !string_equal(attribute->name, "id")) {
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
    if (text && cursor_is_plain(cursor) && cursor_spans_lines(cursor) && cursor_in_flow(cursor))
        source_warning(source, cursor->start,
                       "YAML joins this line and the next into one value; add the missing comma, "
                       "or if it is one value, quote it: %s",
                       unicode_single_quoted(text, cursor_length(cursor)));
    values_keep(attribute, cursor, text);
}

bool values_walk_default(struct cursor *cursor)
{
    if (!at_list(cursor))
        return cursor_string(cursor, ROLE_DATA) && cursor_at_null(cursor);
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

bool values_refuse_alias_record(struct cursor *cursor)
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
    if (!cursor_at(cursor, YAML_MAPPING_START_EVENT) || cursor->refused || !starts_record(text))
        return false;
    source_error(cursor->source, cursor->start, "this cannot be a record, since %s", cure);
    cursor_skip(cursor);
    return true;
}

void values_refuse_row(struct cursor *cursor)
{
    const size_t place = cursor->start;
    const bool in_flow = cursor->flow[cursor->depth - 1];
    const char *items[2] = {NULL, NULL};
    size_t count = 0;
    for (; cursor_next_item(cursor); count++) {
        struct text item = {0}, shown = {0};
        add_initializer(&item, cursor);
        unicode_escape(&shown, item.bytes, item.length);
        mem_release(item.bytes);
        if (count < COUNT_OF(items))
            items[count] = text_finish(&shown);
        mem_release(shown.bytes);
    }
    if (count >= COUNT_OF(items))
        advice_for_row(cursor->source, place, items[0], items[1], count);
    else
        source_error(cursor->source, place, "YAML reads this as a list; %s",
                     advice_to_quote(cursor->source, place, in_flow));
}
