/* The warnings about input that is likely mistyped, and the advice where it is not even valid. */
#ifndef WARN_WARN_H
#define WARN_WARN_H

#include "set/set.h"

/* ---- Keywords and values: keywords.c and values.c ---- */

void warn_of_keywords(const struct keyset *set, struct source *source, bool is_word_list);
void warn_of_values(const struct keyset *set, struct source *source);

/* For the printer of YAML: whether this text could draw a warning if it were written that way. */
bool warn_if_keyword_is_unquoted(const char *text);
bool warn_if_string_is_unquoted(const char *text);
bool warn_if_code_is_quoted(const char *text); /* where its type takes a string literal */

/* Where the text of an item starts, after a mark such as "* " or "1. ". 0 if there is no mark. */
size_t stray_bullet_length(const char *text);

bool stray_has_curly_quotes(const char *text);
bool stray_has_word(const char *text);

/* ---- Advice for mistyped YAML: advice.c ---- */

struct syntax_error {
    const char *problem; /* in libyaml's words */
    size_t place;
    size_t context_place; /* where the token, or else the enclosing collection, starts */
    size_t read_so_far;   /* where the last event ended */
    bool within_token, in_flow;
};

/* Whether the place starts a YAML scalar that has no quotes, tag or block mark. */
bool advice_is_unquoted(const struct source *source, size_t place);

/* Each of these reports one error. `what` is missing, and `reading` is such as "a list". */
void advice_for_misreading(struct source *source, size_t place, bool in_flow, const char *reading);
void advice_for_syntax_error(struct source *source, const struct syntax_error *error);
void advice_for_control_character(struct source *source, size_t place);
void advice_for_nothing(struct source *source, size_t place, bool in_flow, const char *what);

/* Reports a row of `count` items that have no names. `key` and `value` are the first two. */
void advice_for_row(struct source *source, size_t place, const char *key, const char *value,
                    size_t count);

/*
 * These report an error and return true only if they find their mistake. The first looks for an
 * item with the wrong bullet, a comment of C, or a mapping's key that is too long. The second looks
 * for "when: #if X".
 */
bool advice_for_foreign_syntax(struct source *source, size_t place, bool in_flow);
bool advice_for_directive_in_when(struct source *source, size_t start, size_t end);

/* Warns of each #if or #include that starts a line between the places. Returns whether any does. */
bool advice_for_directives(struct source *source, size_t start, size_t end, bool file_has_endif);

/*
 * Warns of comments between two places that look like an entry of a mapping or of a flow list. With
 * `has_directives`, an #if has had its own warning, so #else and #endif get none.
 */
void advice_for_comments(struct source *source, size_t start, size_t end, bool in_flow,
                         bool has_directives);

/* ---- Characters that only look like a space: false_spaces.c ---- */

/* Copies the YAML as its author saw it, without false spaces. Returns false if it has none. */
bool false_spaces_retype(const struct source *source, struct text *retyped);

/* Reports an error for the first false space on each line. */
void false_spaces_report(struct source *source);

/* Warns of one at either end of an unquoted scalar, or before a '#' that was to start a comment. */
void false_spaces_warn(struct source *source, size_t start, size_t end);

/* ---- Input in another format: wrong_format.c ---- */

/* Returns whether a word list looks like YAML or gperf's input. Warns, unless `is_quiet`. */
bool format_warn_if_not_words(struct source *source, bool is_quiet);

/* If YAML with errors is really gperf's input, replaces them with one that says so. */
bool format_refuse_gperf(struct source *source, const char *path);

#endif
