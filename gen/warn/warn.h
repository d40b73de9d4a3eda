/* The warnings about input that is valid, but is likely mistyped. */
#ifndef WARN_WARN_H
#define WARN_WARN_H

#include "read/read.h"
#include "set/set.h"

void warn_of_keywords(const struct keyset *set, struct source *source, enum input_format format);
void warn_of_values(const struct keyset *set, struct source *source);

/* For the printer of YAML: whether this text could draw a warning if it were written that way. */
bool warn_if_keyword_is_unquoted(const char *text);
bool warn_if_string_is_unquoted(const char *text);
bool warn_if_code_is_quoted(const char *text); /* where its type takes a string literal */

/* Where the text of an item starts, after a mark such as "* " or "1. ". 0 if there is no mark. */
size_t stray_bullet_length(const char *text);

bool stray_has_curly_quotes(const char *text);
bool stray_has_word(const char *text);

#endif
