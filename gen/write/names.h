/* What each name in a template becomes in the emitted file. */
#ifndef WRITE_NAMES_H
#define WRITE_NAMES_H

#include "base/text.h"

enum naming {
    NAMING_RUNTIME,    /* fks.h supplies the names that start with fks_ or FKS_ */
    NAMING_STANDALONE, /* the file has its own copies of those, under private names */
    NAMING_TYPELESS,   /* so too, and it needs no type of <stdint.h> */
    NAMING_GUARDED     /* so too, and no name is one that a user's macro or a header could hold */
};

/* Only gperf's stand-in has the last two. */
static inline bool naming_is_for_gperf(enum naming naming)
{
    return naming >= NAMING_TYPELESS;
}

struct names {
    enum naming naming;
    const char *prefix, *upper_prefix;
    const char *inline_words; /* what FKS_INLINE and FKS_STATIC are, or NULL to keep the macros */
    bool has_nullptr;
    struct text
        named; /* the private names in the code so far, with a space on both sides of each */
};

/* `is_code` is false for a word in a comment or a literal. */
void names_add(struct names *names, struct text *out, const char *word, bool is_code);

/* Whether the code has named this helper, and the file must define it. */
bool names_need(const struct names *names, const char *helper);

#endif
