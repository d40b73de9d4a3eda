/* Reads the setting keywords_from. gen/list reads the file that it names. */
#include "list/list.h"
#include "read/private.h"

enum part {
    FROM_FILE,
    FROM_ROWS,
    FROM_AFTER,
    FROM_BEFORE,
    FROM_ONLY,
    FROM_EXCEPT,
    FROM_SKIP,
    FROM_CONDITIONS,
    FROM_COUNT
};

const char *const keywords_from_names[FROM_COUNT + 1] = {
    "file", "rows", "after", "before", "only", "except", "skip", "conditions", NULL};

static void read_text(struct cursor *cursor, struct attribute *out, enum part part)
{
    out->place = cursor->start;
    values_keep(out, cursor, cursor_string(cursor, ROLE_VALUE));
    if (out->text && out->length == 0)
        source_error(cursor->source, out->place, "'%s' is empty; give it a text",
                     keywords_from_names[part]);
}

static void read_patterns(struct cursor *cursor, struct attribute **end, enum part part)
{
    const size_t place = cursor->start;
    size_t count = 0;
    if (!cursor_at(cursor, YAML_SEQUENCE_START_EVENT) || cursor->refused) {
        read_text(cursor, *end = mem_zeroed(1, sizeof **end), part);
        return;
    }
    for (; cursor_next_of_at_most(cursor, count, LIMIT_ITEMS, "patterns"); end = &(*end)->next) {
        read_text(cursor, *end = mem_zeroed(1, sizeof **end), part);
        count++;
    }
    if (count == 0 && part == FROM_ROWS && !cursor->stopped)
        source_error(cursor->source, place, "'rows' is empty; list a pattern, such as '\"<key>\"'");
}

/* Returns whether the part has the first of its choices. */
static bool read_choice(struct cursor *cursor, enum part part, const char *const *choices,
                        size_t *place)
{
    size_t index = 0;
    *place = cursor->start;
    const char *text = cursor_string(cursor, ROLE_VALUE);
    if (text && !spelling_find(text, choices, &index))
        source_error(cursor->source, *place, "%s cannot be %s; expected %s",
                     keywords_from_names[part], unicode_quote_string(text), spelling_list(choices));
    return text && index == 0;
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
    static const char *const kinds[] = {"words", NULL}, *const policies[] = {"copy", "refuse",
                                                                             NULL};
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
        if (part == FROM_ROWS || part == FROM_SKIP)
            read_patterns(cursor, part == FROM_ROWS ? &from->rows : &from->skip, (enum part)part);
        else if (part == FROM_ONLY)
            from->only_words = read_choice(cursor, FROM_ONLY, kinds, &from->only_place);
        else if (part == FROM_CONDITIONS)
            from->copies_conditions =
                read_choice(cursor, FROM_CONDITIONS, policies, &from->conditions_place);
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
