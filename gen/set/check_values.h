#ifndef SET_CHECK_VALUES_H
#define SET_CHECK_VALUES_H

#include "set/keyset.h"

/* Checks the types and their defaults, and what each keyword has besides its spellings. */
void check_values(const struct keyset *set, struct source *source);

#endif
