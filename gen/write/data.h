/* What the input attached to the keywords: the enum, the values and the records. */
#ifndef WRITE_DATA_H
#define WRITE_DATA_H

#include "write/template.h"

void data_add_gaps(struct emitter *emitter, bool is_static);

#endif
