/* The layout of every emitted table. A keyword's line says nothing of the others, so diffs stay small. */
#ifndef WRITE_ROWS_H
#define WRITE_ROWS_H

#include "write/template.h"

/* Numbers, several to a line, each line led by the index of its first. They count as table bytes. */
void rows_numbers(struct emitter *emitter, const uint32_t *numbers, size_t count, uint32_t highest);

/* The same for an array from mem_zeroed, which it then releases. */
void rows_own_numbers(struct emitter *emitter, uint32_t *numbers, size_t count, uint32_t highest);

/* A number in hex, with zeros in front up to `width` digits. It must fit, and 16 is the most. */
void rows_hex(struct text *out, uint64_t number, size_t width);

/* Puts a space before an item of this width, or `next_line` if the current line has no room for it. */
void rows_make_room(struct text *out, size_t width, const char *next_line);

/* Adds an item of a list that has several to a line, each line led by the index of its first. */
void rows_add_item(struct text *out, size_t index, size_t count, const char *item);

/* Ends the current row with a comment that holds its number. */
void rows_end(struct text *out, size_t number);

/* A comment with the keyword. After the first, the row may go on. */
void rows_comment_with_key(struct text *out, const struct keyword *key);
void rows_end_with_key(struct text *out, const struct keyword *key);

#endif
