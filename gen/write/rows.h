/* The layout of every emitted table. A row's text depends on no later row, which keeps diffs small. */
#ifndef WRITE_ROWS_H
#define WRITE_ROWS_H

#include "set/keyset.h"

/* Numbers, several to a row, each row led by the index of its first. Returns their size in bytes. */
size_t rows_numbers(struct text *out, const uint32_t *numbers, size_t count, uint32_t highest);

/* End the current row with a comment: its index, and for a keyword's row the keyword. */
void rows_end(struct text *out, size_t index);
void rows_end_with_key(struct text *out, size_t index, const struct keyword *key);

/* Defines `name` as the keys' text, each ending in a NUL, then padding. Returns its size in bytes. */
size_t rows_text(struct text *out, const char *name, const struct keyword *keys, size_t count);

#endif
