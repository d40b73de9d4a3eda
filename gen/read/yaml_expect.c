#include "base/base.h"
#include "read/private.h"

bool cursor_enter_value(struct cursor *cursor, const char *what, const char *const *names,
                        size_t *seen, size_t *index)
{
    const size_t place = cursor->start;
    const char *name = cursor_string(cursor, ROLE_NAME);
    if (name && !spelling_find(name, names, index)) {
        source_error(cursor->source, place, "unknown %s %s; %s", what, unicode_quote_string(name),
                     spelling_advice(name, names));
        cursor->unknown_names++;
    } else if (name && seen[*index]) {
        source_error(cursor->source, place, "'%s' is set on line %zu already; keep one of the two",
                     name, source_line(cursor->source, seen[*index] - 1));
    } else if (name) {
        seen[*index] = place + 1;
        cursor_next(cursor);
        return !cursor->stopped;
    }
    cursor_skip_value(cursor);
    return false;
}

bool cursor_expect(struct cursor *cursor, yaml_event_type_t type, const char *message)
{
    if (cursor_at(cursor, type))
        return true;
    if (!cursor->refused && !cursor->stopped)
        source_error(cursor->source, cursor->start, "%s", message);
    cursor_skip(cursor);
    return false;
}

bool cursor_next_of_at_most(struct cursor *cursor, size_t index, size_t limit, const char *what)
{
    if (!cursor_next_item(cursor))
        return false;
    if (index < limit)
        return true;
    source_error(cursor->source, cursor->start, "too many %s; the limit is %zu", what, limit);
    cursor->stopped = true;
    return false;
}
