/* The readers of YAML and of word lists. */
#ifndef READ_READ_H
#define READ_READ_H

#include "base/base.h"
#include "set/set.h"

/* ---- encoding.c ---- */

/* Makes the text UTF-8 with no byte-order mark, no NUL, and lines that end in LF; or reports why not. */
bool encoding_normalize(struct source *source);

/* Warns of the first character between two places that a reader of the file would not see. */
void encoding_warn_of_invisible(struct source *source, size_t start, size_t end, const char *cure);

/* ---- input.c ---- */

/* The first stage: from a source to a checked keyword set. */

enum input_format { FORMAT_YAML, FORMAT_WORDS };

struct input_request {
    const char *path; /* gives the default name; "-" for standard input */
    enum input_format format;
    bool has_format; /* the user named it, so it is not a guess from the path */
    struct overrides overrides;
    const struct text *list; /* if set, stands for whatever file keywords_from names */
};

enum input_format input_format_for(const char *path);

/* False if the source now has errors. */
bool input_read(struct keyset *set, struct source *source, const struct input_request *request);

/* ---- yaml_advice.c ---- */

/* Works out from the source text what its author meant, where YAML read something else. */

struct syntax_error {
    const char *problem; /* in libyaml's words */
    size_t place;
    size_t context_place; /* where the token, or else the enclosing collection, starts */
    size_t read_so_far;   /* where the last event ended */
    bool within_token, in_flow;
};

/* "quote it: '...'", for what is written at the place. */
const char *advice_to_quote(const struct source *source, size_t place, bool in_flow);

/* Whether a scalar of YAML is there, with no quotes, tag or block mark to show that it is meant. */
bool advice_is_unquoted(const struct source *source, size_t place);

/* Each of these reports one error. `what` is the thing that is missing. */
void advice_for_syntax_error(struct source *source, const struct syntax_error *error);
void advice_for_control_character(struct source *source, size_t place);
void advice_for_nothing(struct source *source, size_t place, bool in_flow, const char *what);

/*
 * Warns of comments between two places that look like an entry of a mapping or of a flow list. Once
 * an #if has had its own warning, `has_directives` spares its #else and #endif.
 */
void advice_for_comments(struct source *source, size_t start, size_t end, bool in_flow,
                         bool has_directives);

#endif
