/* Advice for what is written like a list, a row or a condition, in a form that YAML does not have. */
#ifndef READ_YAML_LOOKALIKE_H
#define READ_YAML_LOOKALIKE_H

#include "base/base.h"

/*
 * Each of these reports one error and returns true if the text at the place is of its kind. The
 * first looks for an item with the wrong mark, a comment of C, and a mapping's key that is too long.
 */
bool lookalike_line(struct source *source, size_t place, bool in_flow);
bool lookalike_directive_as_condition(struct source *source, size_t start, size_t end);

/* For a row of `count` items in brackets or braces, of which these are the first two. */
void lookalike_row(struct source *source, size_t place, const char *key, const char *value,
                   size_t count);

/* Warns of each #if or #include that starts a line between the places. Returns whether any does. */
bool lookalike_directives(struct source *source, size_t start, size_t end, bool file_has_endif);

#endif
