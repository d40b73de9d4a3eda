/* Shares out the rest of one of gperf's keyword lines, which is the tail of a C initializer. */
#ifndef PRINT_CELLS_H
#define PRINT_CELLS_H

#include "gperf/input.h"

/* Gives the keyword an attribute for each field that the line fills. */
void cells_take_fields(struct keyword *key, const struct passage *rest,
                       const struct settings *settings, struct source *source);

/* Gives the keyword the whole initializer as its value. `first` is the C of the first member. */
void cells_take_value(struct keyword *key, const struct passage *rest, const char *first);

/* Gives each field that some keyword leaves out the zero that C would. */
void cells_add_defaults(struct keyset *set, bool is_cxx);

#endif
