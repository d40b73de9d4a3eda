#ifndef WRITE_DATA_H
#define WRITE_DATA_H

#include "write/template.h"

/* The gaps for what the user attached to the keywords: the enum, the values and the records. */
void data_add_gaps(struct emitter *emitter, const char *parameters, const char *rows);

#endif
