/* What the preprocessor's lines in a list file mean for its rows. All numbers index the tokens. */
#ifndef READ_LIST_DIRECTIVES_H
#define READ_LIST_DIRECTIVES_H

#include "list/tokens.h"

/* From an #if to its #endif, or to the end of the file. */
struct conditional {
    size_t open, close;
    size_t outer;      /* the index of the one around it, plus one; else 0 */
    bool may_be_guard; /* it defines the name that it tests, and has no #else */
};

struct directives {
    struct conditional *conditionals; /* in the order of `open` */
    size_t count, capacity;
    size_t passed; /* how many of them can hold no further row */
};

/* Also marks the tokens that are inert, and those that are parameters. */
struct directives directives_read(struct tokens *tokens);

bool directives_is_include(const struct tokens *tokens, size_t index);

/*
 * The outermost condition over a token, or NULL. Ask in the file's order. An include guard is one
 * that holds all the rows, which reach from `first` to `last`.
 */
const struct conditional *directives_condition(struct directives *directives, size_t token,
                                               size_t first, size_t last);

#endif
