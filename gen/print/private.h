/* The scalars of YAML, which scalar.c prints for document.c. */
#ifndef PRINT_PRIVATE_H
#define PRINT_PRIVATE_H

#include "print/print.h"

enum scalar_kind {
    SCALAR_KEYWORD, /* the only kind that may be other than UTF-8 */
    SCALAR_STRING,  /* a value of the type string */
    SCALAR_CODE,    /* C, or a setting */
    SCALAR_BARE,    /* C whose quotes would pass for those of a string literal */
    SCALAR_NULL
};

struct scalar {
    enum scalar_kind kind;
    const char *text;
    size_t length;
};

/* In place of an indentation: between brackets or braces. */
enum { IN_FLOW = 0 };

struct scalar scalar_of_code(const char *text);
struct scalar scalar_of_value(const char *type, const char *text, size_t length, bool is_null);

/* Whether it reads well between brackets or braces. */
bool scalar_suits_flow(struct scalar scalar);

/* Any further lines get `indent` spaces. The last has no line end. */
void scalar_print(struct text *out, struct scalar scalar, size_t indent);

#endif
