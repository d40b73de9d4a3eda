/* The lookup and its tables, which our own file and gperf's share: templates/file/tables.c. */
#ifndef WRITE_LOOKUP_H
#define WRITE_LOOKUP_H

#include "write/template.h"

/* Starts an emitter for the table. `input` is the path that the first comment names. */
void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming);

/* Sets the gaps that test a key's length, given what to call the shortest and the longest. */
void lookup_add_length_gaps(struct emitter *emitter, const char *shortest, const char *longest);

#endif
