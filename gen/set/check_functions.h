#ifndef SET_CHECK_FUNCTIONS_H
#define SET_CHECK_FUNCTIONS_H

#include "set/keyset.h"

/* Checks that the table can have the functions asked for, and that their answers make sense. */
void check_functions(const struct keyset *set, struct source *source);

#endif
