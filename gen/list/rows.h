/* Makes keywords of the rows of a list file. */
#ifndef READ_LIST_ROWS_H
#define READ_LIST_ROWS_H

#include "list/pattern.h"

/*
 * The rows stand between two places of the source's second file. The keywords that the set has
 * already amend them, or else follow them.
 */
void rows_read(struct keyset *set, struct source *source, const struct pattern *patterns,
               size_t pattern_count, size_t start, size_t end);

#endif
