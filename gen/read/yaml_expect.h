/* Steps through settings whose shape is known, and reports any other shape. */
#ifndef READ_YAML_EXPECT_H
#define READ_YAML_EXPECT_H

#include "read/yaml_cursor.h"

/*
 * Reads a mapping's key, which should be one of `names` and not yet `seen` (its place plus one).
 * If it is, steps to its value; if not, reports that and skips the value.
 */
bool cursor_enter_value(struct cursor *cursor, const char *what, const char *const *names,
                        size_t *seen, size_t *index);

/* Skips a node of any other type. */
bool cursor_expect(struct cursor *cursor, yaml_event_type_t type, const char *message);

/* As cursor_next_item, for the item at `index`. Past the limit, the cursor stops. */
bool cursor_next_of_at_most(struct cursor *cursor, size_t index, size_t limit, const char *what);

#endif
