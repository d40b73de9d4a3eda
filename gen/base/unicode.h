#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include "base/text.h"

#define UNICODE_INVALID UINT32_MAX

/* Decodes the UTF-8 at *offset and steps over it. A byte that starts none is UNICODE_INVALID. */
uint32_t unicode_next(const char *bytes, size_t length, size_t *offset);
void unicode_encode(struct text *text, uint32_t code);
bool unicode_is_continuation(char byte);
bool unicode_is_ascii(const char *bytes, size_t length);

/* Controls, spaces other than U+0020, marks of direction and the like, and UNICODE_INVALID. */
bool unicode_is_invisible(uint32_t code);

/* Whether an invisible character takes room, as a space does. */
bool unicode_is_space(uint32_t code);

/* Such as "a non-breaking space (U+00A0)", for an invisible character. */
const char *unicode_name(uint32_t code);

/* Columns on a terminal, roughly: 0, 1 or 2. */
size_t unicode_width(uint32_t code);

/* Adds the bytes, with an escape such as \n, \xE9 or \u00A0 for each invisible character. */
void unicode_escape(struct text *text, const char *bytes, size_t length);

/* The same in single quotes and cut to a few dozen bytes, for a message. */
const char *unicode_quote(const char *bytes, size_t length);
const char *unicode_quote_string(const char *string);

/* The same as a single-quoted YAML scalar, for advice on what to write. */
const char *unicode_single_quoted(const char *text, size_t length);

#endif
