/* Moves a column of values between the type string and C's literals, whichever YAML holds better. */
#ifndef PRINT_STRINGS_H
#define PRINT_STRINGS_H

#include "set/set.h"

/* Makes a string of each `const char *` field that holds only null pointers and literals in UTF-8. */
void strings_decode_literals(struct keyset *set);

/* The way back, for a column of strings of which one is not UTF-8. */
void strings_respell_binary(struct keyset *set);

#endif
