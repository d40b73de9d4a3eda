/* The lookup function and its tables, which our own file and gperf's share. */
#ifndef WRITE_LOOKUP_H
#define WRITE_LOOKUP_H

#include "write/template.h"

/* Starts an emitter for the table. `input` is the path that the first comment names. */
void lookup_begin(struct emitter *emitter, const struct table *table, const char *input,
                  enum naming naming);

/* The first comment's lines on the settings. */
const char *lookup_settings_lines(const struct settings *settings);

/* What the lookup function's callers do with its answer. */
enum caller { CALLER_UNKNOWN, CALLER_BRANCHES };

/* Chooses the steps of the lookup function, and the tables that they read. */
void lookup_choose(struct emitter *emitter, enum caller caller);

#endif
