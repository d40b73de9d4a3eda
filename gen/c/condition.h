/* A keyword's `when`, which becomes one line of C after #if. */
#ifndef SET_CONDITION_H
#define SET_CONDITION_H

#include "set/set.h"

void condition_check(const struct attribute *when, struct source *source);

/* "defined(X)" for "#ifdef X", and likewise for #ifndef and #if. The '#' is optional. Else NULL. */
const char *condition_of_directive(const char *text);

#endif
