/* What each name in a template becomes in the emitted file. */
#ifndef WRITE_NAMES_H
#define WRITE_NAMES_H

#include "base/text.h"
#include "write/helpers.h"

enum naming {
    NAMING_RUNTIME,    /* fks.h supplies what it has */
    NAMING_STANDALONE, /* the file has its own copies, under private names */
    NAMING_GUARDED     /* so too, and no name is one that a user's macro or a header could hold */
};

struct names {
    enum naming naming;
    const char *prefix, *upper_prefix;
    bool is_named[MOST_HELPERS]; /* by helper: the file must define it */
};

/* `is_code` is false for a word in a comment or a literal. */
void names_add(struct names *names, struct text *out, const char *word, bool is_code);

#endif
