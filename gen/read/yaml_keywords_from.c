#include "base/base.h"
#include "list/list.h"
#include "read/private.h"

enum part { FROM_FILE, FROM_ROWS, FROM_AFTER, FROM_BEFORE, FROM_ONLY, FROM_EXCEPT, FROM_COUNT };

const char *const keywords_from_names[FROM_COUNT + 1] = {"file", "rows",   "after", "before",
                                                         "only", "except", NULL};

static void read_text(struct cursor *cursor, struct attribute *out, enum part part)
{
    out->place = cursor->start;
    values_keep(out, cursor, cursor_string(cursor, ROLE_VALUE));
    if (out->text && out->length == 0)
        source_error(cursor->source, out->place, "'%s' is empty; give it a text",
                     keywords_from_names[part]);
}

static void read_rows(struct cursor *cursor, struct attribute **end)
{
    const size_t place = cursor->start;
    size_t count = 0;
    if (!cursor_at(cursor, YAML_SEQUENCE_START_EVENT) || cursor->refused) {
        read_text(cursor, *end = mem_zeroed(1, sizeof **end), FROM_ROWS);
        return;
    }
    for (; cursor_next_of_at_most(cursor, count, LIMIT_ITEMS, "patterns"); end = &(*end)->next) {
        read_text(cursor, *end = mem_zeroed(1, sizeof **end), FROM_ROWS);
        count++;
    }
    if (count == 0 && !cursor->stopped)
        source_error(cursor->source, place, "'rows' is empty; list a pattern, such as '\"<key>\"'");
}

static void read_only(struct cursor *cursor, struct keywords_from *from)
{
    from->only_place = cursor->start;
    const char *text = cursor_string(cursor, ROLE_VALUE);
    from->only_words = text && string_equal(text, "words");
    if (text && !from->only_words)
        source_error(cursor->source, from->only_place, "only cannot be %s; expected words",
                     unicode_quote_string(text));
}

static void warn_of_comments(struct cursor *cursor)
{
    advice_for_comments(cursor->source, cursor->gap_start, cursor->start, true, false);
}

static void read_exceptions(struct cursor *cursor, struct attribute **end)
{
    if (!cursor_expect(cursor, YAML_SEQUENCE_START_EVENT,
                       "except must be a list of keys, such as [asm, '#']"))
        return;
    cursor->on_gap = cursor_in_flow(cursor) ? warn_of_comments : NULL;
    for (; cursor_next_item(cursor); end = &(*end)->next) {
        *end = mem_zeroed(1, sizeof **end);
        (*end)->place = cursor->start;
        values_keep(*end, cursor, cursor_scalar(cursor, ROLE_KEYWORD));
    }
    cursor->on_gap = NULL;
}

void yaml_read_keywords_from(struct keyset *set, struct cursor *cursor)
{
    const size_t place = cursor->start, errors = cursor->source->tally.of[SEVERITY_ERROR];
    if (!cursor_expect(cursor, YAML_MAPPING_START_EVENT,
                       "keywords_from must be a mapping, such as {file: lex.h, rows: "
                       "'TOKEN(<value>, \"<key>\")'}"))
        return;
    struct keywords_from *from = mem_zeroed(1, sizeof *from);
    size_t seen[FROM_COUNT] = {0}, part;
    while (cursor_next_item(cursor)) {
        if (!cursor_enter_value(cursor, "part of keywords_from", keywords_from_names, seen, &part))
            continue;
        if (part == FROM_ROWS)
            read_rows(cursor, &from->rows);
        else if (part == FROM_ONLY)
            read_only(cursor, from);
        else if (part == FROM_EXCEPT)
            read_exceptions(cursor, &from->except);
        else
            read_text(cursor,
                      part == FROM_FILE    ? &from->file
                      : part == FROM_AFTER ? &from->after
                                           : &from->before,
                      (enum part)part);
    }
    if (cursor->source->tally.of[SEVERITY_ERROR] == errors && !(seen[FROM_FILE] && seen[FROM_ROWS]))
        source_error(cursor->source, place, "keywords_from has no %s",
                     seen[FROM_FILE]
                         ? "rows; add a pattern, such as rows: 'TOKEN(<value>, \"<key>\")'"
                         : "file; add one, such as 'file: lex.h'");
    set->from = from;
}
