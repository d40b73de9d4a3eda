#ifndef EMIT_DATA_H
#define EMIT_DATA_H

#include "emit/template.h"

/* The gaps for what the user attached to the keywords: the enum, the values and the records. */
void data_add_gaps(struct emitter *emitter, const char *parameters, const char *rows);

#endif
