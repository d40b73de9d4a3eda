/* The lookup and its tables, which our own file and gperf's share: templates/file/tables.c. */
#ifndef WRITE_LOOKUP_H
#define WRITE_LOOKUP_H

#include "write/template.h"

/* Starts an emitter for the table. `input` is the path that the first comment names. */
void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming);

/* What a function that takes a key declares for it. */
const char *lookup_parameters(const struct settings *settings);

/* Whether some function of the file looks a whole key up. */
bool lookup_is_wanted(const struct table *file);

/* The file's table for the padded lookup, or NULL. */
const struct table *lookup_padded(const struct table *file);

/* Whether what only the file's functions read goes into an AVR's flash. */
bool lookup_has_flash(const struct table *file);

#endif
