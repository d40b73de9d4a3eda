#ifndef READ_DOUBT_VALUES_H
#define READ_DOUBT_VALUES_H

#include "set/set.h"

/* Warns of values, fields and defaults that give other C than their author meant. */
void doubt_values(const struct keyset *set, struct source *source);

#endif
