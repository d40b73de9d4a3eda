/* The second stage: from a keyword set to its table. */
#ifndef TABLE_BUILD_H
#define TABLE_BUILD_H

#include "table/table.h"

/* Builds and verifies the table. False, with an error in the source, if the layout refuses the set. */
bool table_build(struct table *table, const struct keyset *set, struct source *source);

#endif
