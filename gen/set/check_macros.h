#ifndef SET_CHECK_MACROS_H
#define SET_CHECK_MACROS_H

#include "set/keyset.h"

/* Warns of emitted names that a system header or the compiler would replace with something else. */
void check_macros(const struct keyset *set, struct source *source);

#endif
