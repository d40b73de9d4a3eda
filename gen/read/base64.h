#ifndef READ_BASE64_H
#define READ_BASE64_H

#include <stddef.h>

/* Decodes in place, past any white space, and adds a NUL. Returns what is wrong, or NULL. */
const char *base64_decode(char *text, size_t *length);

#endif
