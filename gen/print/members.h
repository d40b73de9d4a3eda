/* Reads the members of gperf's struct as fields. */
#ifndef PRINT_MEMBERS_H
#define PRINT_MEMBERS_H

#include "gperf/struct.h"

/*
 * Makes a field of each member but the first, which holds the keyword. The names are the struct's.
 * Reports a struct that is more than a list of members.
 */
void members_read(struct settings *settings, const struct definition *definition,
                  const char *entry_type, struct source *source);

/* Changes the names that no field can have, with a warning. */
void members_rename(struct keyset *set, struct source *source);

#endif
