/* Tries a pattern at one token of a list file. All numbers index the tokens. */
#ifndef READ_LIST_MATCH_H
#define READ_LIST_MATCH_H

#include "base/base.h"
#include "list/pattern.h"
#include "list/tokens.h"

struct span {
    size_t start, end;
};

/* The long runs that one hole has crossed, the innermost last, so that none is crossed again. */
struct trail {
    struct span *runs;
    size_t count, capacity;
};

struct matcher {
    const struct pattern *pattern;
    const struct tokens *tokens;
    bool has_integer_keys;
    struct trail *trails; /* by step */
};

enum outcome {
    MATCH_NONE,
    MATCH_NEARLY, /* the key and a fixed token are there */
    MATCH_WHOLE
};

struct match {
    struct span spans[LIMIT_ITEMS]; /* by step, as far as it came */
    size_t failed_step, failed_at;  /* if it is nearly one */
};

/* Also marks where the pattern starts. Make every pattern's matcher before using any. */
struct matcher matcher_for(const struct pattern *pattern, struct tokens *tokens,
                           bool has_integer_keys);

/* Trying each token in turn takes time in proportion to their number. */
enum outcome matcher_try(const struct matcher *matcher, size_t start, struct match *match);

/* Whether the steps before the first hole that takes a run stand at `start`. If so, sets *end. */
bool matcher_starts(const struct matcher *matcher, size_t start, size_t *end);

#endif
