/* What the files of gen/c share among themselves. */
#ifndef C_PRIVATE_H
#define C_PRIVATE_H

#include "c/c.h"

/* As c_after, for a type: it also steps over a template's arguments. */
const struct c_token *c_after_arguments(const struct c_token *token);

/* Whether the token is the '(' of "(*", "(&" or "(Class::*", inside which a declared name goes. */
bool c_opens_declarator(const struct c_token *token);

/* The length without the blanks and line ends at the end. */
size_t c_trimmed_length(const char *text);

#endif
