/* Characters that look like a space or like nothing, and that YAML takes for text. */
#ifndef READ_FALSE_SPACES_H
#define READ_FALSE_SPACES_H

#include "base/base.h"

/*
 * Copies the YAML as its author saw it. Only the characters outside quotes and comments count, and
 * not those that join the letters of another script. False if there are none.
 */
bool false_spaces_retype(const struct source *source, struct text *retyped);

/* Gives an error for the first of those on each line. */
void false_spaces_report(struct source *source);

/* Warns of one at either end of an unquoted scalar, or before a '#' that was to start a comment. */
void false_spaces_doubt(struct source *source, size_t start, size_t end);

#endif
