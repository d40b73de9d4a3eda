#ifndef READ_DOUBT_KEYWORDS_H
#define READ_DOUBT_KEYWORDS_H

#include "read/input.h"

/* Warns of unquoted keywords that look like remarks, headings, several words or pasted code. */
void doubt_keywords(const struct keyset *set, struct source *source, enum input_format format);

#endif
