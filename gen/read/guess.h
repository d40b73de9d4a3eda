/* Recognizes an input that is in another format than the one that it is read as. */
#ifndef READ_GUESS_H
#define READ_GUESS_H

#include "base/base.h"

/* If so, each sets *place to the line that shows it. */
bool guess_is_gperf(const struct source *source, size_t *place);
bool guess_is_yaml(const struct source *source, size_t *place);

#endif
