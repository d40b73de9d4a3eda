/* What the input attached to the keywords: the enum, the values and the records. */
#ifndef WRITE_DATA_H
#define WRITE_DATA_H

#include "write/template.h"

void data_add_gaps(struct emitter *emitter, bool is_static);

/* Whether the values are in an array of their type, and not strings found by their offsets. */
bool data_has_value_array(const struct settings *settings);

/* The C type of the values. Any will do for a file that has none. */
const char *data_value_type(const struct settings *settings);

#endif
