/* The layout of every emitted table. A row's text depends on no later row, which keeps diffs small. */
#ifndef WRITE_ROWS_H
#define WRITE_ROWS_H

#include "set/keyset.h"

/* Numbers, several to a row, each row led by the index of its first. Returns their size in bytes. */
size_t rows_numbers(struct text *out, const uint32_t *numbers, size_t count, uint32_t highest);

/* A number in hex, with zeros in front up to `width` digits. It must fit, and 16 is the most. */
void rows_hex(struct text *out, uint64_t number, size_t width);

/* End the current row with a comment: its number, and for a keyword's row the keyword. */
void rows_end(struct text *out, size_t index);
void rows_end_with_key(struct text *out, int64_t number, const struct keyword *key);

/* That comment alone, for a row that goes on. */
void rows_comment_with_key(struct text *out, int64_t number, const struct keyword *key);

/* Keys laid end to end. */
struct key_text {
    const struct keyword *keys;
    const uint32_t *rows; /* which of them, in order; NULL for the first `count` */
    size_t count;
    bool is_terminated; /* a NUL follows each */
    size_t padding;     /* how many more follow the last */
};

/* Without the padding. */
size_t rows_text_size(const struct key_text *text);

/* Whether the text is too long for one literal, and so is a struct of arrays and not an array. */
bool rows_text_is_paged(const struct key_text *text);

/* Defines `name` as the text. Returns its size in bytes. */
size_t rows_text(struct text *out, const char *name, const struct key_text *text);

#endif
