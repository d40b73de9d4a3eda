/* What a file holds, as far as several parts of the writer must agree on it. */
#ifndef WRITE_SHAPE_H
#define WRITE_SHAPE_H

#include "table/table.h"

/* Whether some function of the file looks a whole key up. */
bool shape_has_lookup(const struct table *table);

/* Whether what only the file's functions read goes into an AVR's flash. */
bool shape_has_flash(const struct table *table);

/* Whether the file is in the textbook's style, where a row is an int and needs no cast. */
bool shape_is_plain(const struct table *table);

/* Whether the user can see the keywords themselves. */
bool shape_shows_keys(const struct table *table);

/* Whether the text has the keywords in lower case, and not as the input spelt them. */
bool shape_text_is_lowered(const struct table *table);

/* Whether the keywords' words are in a list of rows, and not in the slots or nowhere. */
bool shape_has_word_rows(const struct table *table);

/* The type of an array that holds numbers up to `highest`, and the highest of a type of its size. */
const char *shape_number_type(const struct table *table, size_t highest);
uint32_t shape_widen(const struct table *table, size_t highest);

#endif
