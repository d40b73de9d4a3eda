/* A pattern of `rows`, as the steps that match it. */
#ifndef READ_LIST_PATTERN_H
#define READ_LIST_PATTERN_H

#include "set/set.h"

enum step_kind {
    STEP_FIXED,
    STEP_QUOTED_KEY,
    STEP_BARE_KEY,
    /* The rest are the holes that take a run of tokens. */
    STEP_CODE,
    STEP_STRING,
    STEP_DROPPED
};

struct step {
    enum step_kind kind;
    const char *text; /* the fixed token, or the hole's name */
};

struct pattern {
    const char *text;
    struct step *steps;
    size_t count, key; /* `key` is the index of that step */
};

/* False after an error, which points at the pattern. */
bool pattern_read(struct pattern *pattern, const struct attribute *written,
                  const struct settings *settings, struct source *source);

bool step_is_run(const struct step *step);

#endif
