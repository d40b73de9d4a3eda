/* Reads what a keyword has besides its spelling. */
#ifndef READ_YAML_VALUES_H
#define READ_YAML_VALUES_H

#include "read/yaml_cursor.h"
#include "set/set.h"

/* Gives the attribute the scalar at the cursor, whose text is `text`, or NULL after an error. */
void values_keep(struct attribute *attribute, const struct cursor *cursor, const char *text);

/*
 * Reads a value, a field, an id or a condition. A list is kept as the initializer that it resembles,
 * since what to advise depends on settings that may come later.
 */
void values_read(struct attribute *attribute, struct cursor *cursor);

/* The same for a setting's `default`, where a list is refused at once. Returns whether it is null. */
bool values_walk_default(struct cursor *cursor);

/*
 * Reports an alias that is written as a record, and skips it. One that is such a record in quotes
 * is a spelling, so it only draws a warning.
 */
bool values_refuse_alias_record(struct cursor *cursor);

/* Reports the list at the cursor, which stands where a keyword should. */
void values_refuse_row(struct cursor *cursor);

#endif
