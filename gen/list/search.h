/* Finds the rows of a list file, and what is nearly a row. All numbers index the tokens. */
#ifndef READ_LIST_SEARCH_H
#define READ_LIST_SEARCH_H

#include "list/match.h"

enum miss_kind {
    MISS_STEP,     /* the pattern fails after its key */
    MISS_CUT,      /* `before` stands inside the row */
    MISS_HIDDEN,   /* the row follows a stray quote */
    MISS_ARGUMENT, /* the pattern's call has a string, but not where the key should be */
    MISS_SEQUEL,   /* another name and string follow a row, as Bison allows */
    MISS_RULE      /* a string starts a line, as a rule of flex does */
};

struct miss {
    enum miss_kind kind;
    const struct pattern *pattern;
    struct span key;
    size_t step, at; /* of MISS_STEP: what was expected, and where */
};

/* Starts with the first four members set. */
struct search {
    struct tokens *tokens;
    const struct matcher *matchers;
    size_t matcher_count;
    struct span rest;
    struct miss *misses; /* one counts only if no row has taken its key by the end */
    size_t miss_count, miss_capacity;
};

/* The pattern of the next row, or NULL. Of those that match at one token, the first is taken. */
const struct pattern *search_next(struct search *search, struct match *match);

/* What is wrong with it, to follow its key in a message. */
const char *search_explain(const struct search *search, const struct miss *miss);

#endif
