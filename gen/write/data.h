/* What the input attached to the keywords: the enum, the values and the records. */
#ifndef WRITE_DATA_H
#define WRITE_DATA_H

#include "write/template.h"

/* Appends the enum and the record's type, where there are such, to the list. */
void data_choose_types(struct emitter *emitter, const char *list);

void data_prepare_values(struct emitter *emitter);
void data_prepare_entries(struct emitter *emitter);

/* Makes kw_values and kw_entries visible to other files. */
void data_declare_arrays(struct emitter *emitter);

/* Whether the type of the values could be a C++ class. */
bool data_may_return_class(const struct settings *settings);

#endif
