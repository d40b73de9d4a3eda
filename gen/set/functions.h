/* The public functions that a table can have. Each is emitted from templates/api/NAME.c. */
#ifndef SET_FUNCTIONS_H
#define SET_FUNCTIONS_H

#include "set/settings.h"

/* What a function asks of the input and of the emitted file, as bits. */
enum function_need {
    NEEDS_STRINGS = 1 << 0,
    NEEDS_VALUES = 1 << 1,
    NEEDS_FIELDS = 1 << 2,
    NEEDS_KEYS = 1 << 3,        /* the keywords themselves, as the user may see them */
    NEEDS_SAFE_LOOKUP = 1 << 4, /* one that reads nothing outside the key */
    NEEDS_ANY_LOOKUP = 1 << 5,  /* that or the padded one */
    NEEDS_PADDING = 1 << 6,     /* from its caller */
    NEEDS_WORD_END = 1 << 7,    /* to look the word up, so a keyword must be one word */
    NEEDS_PREFIXES = 1 << 8,
    NEEDS_BYTES = 1 << 9,     /* so it cannot serve 16-bit text */
    NEEDS_LENGTH = 1 << 10,   /* of the text, where the keys are strings */
    NEEDS_EQUALITY = 1 << 11, /* of the values */
};

struct function {
    const char *name;
    bool is_default; /* an input without `functions` gets it, where it applies */
    unsigned needs;
};

/* In the order of the emitted file. A NULL name ends the list. */
extern const struct function functions[];

/* Their names, in a list that ends with NULL. */
const char *const *functions_names(void);

/* Why the table cannot have this function, or NULL. */
const char *functions_refuse(const struct settings *settings, const struct function *function);

bool functions_want(const struct settings *settings, const struct function *function);

/* False also for a name that no function has. */
bool functions_want_named(const struct settings *settings, const char *name);

/* Whether some function that is wanted has one of these needs. */
bool functions_need(const struct settings *settings, unsigned needs);

#endif
