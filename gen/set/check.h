#ifndef SET_CHECK_H
#define SET_CHECK_H

#include "set/keyset.h"

/* Gives integer keys their numbers, and reports whatever keeps the set from making a table. */
void check_keyset(struct keyset *set, struct source *source);

/* Only the part of that which holds whatever the settings are. */
void check_duplicates(const struct keyset *set, struct source *source);

#endif
