/* The user's own declarations, for the inputs in this folder. */
#ifndef TYPES_H
#define TYPES_H

enum token_kind { TOK_IDENTIFIER = 7, TOK_IF = 20, TOK_ELSE };

struct range {
    int low, high;
};

static inline int twice(int n)
{
    return 2 * n;
}

#endif
