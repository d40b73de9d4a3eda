/* What the files of gen/warn share among themselves. */
#ifndef WARN_PRIVATE_H
#define WARN_PRIVATE_H

#include "set/set.h"
#include "warn/warn.h"

/* ---- cells.c ---- */

/* Warns of a value, a field or a default that would not fill just its own cell of the table. */

/* The values, or one field of every keyword. Items are those of an initializer without braces. */
struct column {
    const struct keyset *set;
    const struct field *field;
    bool is_field, is_emitted;
    bool ends_record; /* so the record's brace stops whatever spills or is missing */
    bool is_scalar;
    bool takes_string;   /* an array of numbers, which one string literal can fill */
    size_t fewest, most; /* items that fill a cell; `most` is SIZE_MAX if it is unknown */
    bool is_guessed;     /* those come from the other cells, and not from the type */
};

struct column doubt_cells_column(const struct keyset *set, const struct field *field,
                                 bool is_field);

/* `key` is NULL for the default. */
void doubt_cells_check(const struct column *column, const struct keyword *key, const char *code,
                       size_t place, struct source *source);

#endif
