#ifndef READ_ENCODING_H
#define READ_ENCODING_H

#include "base/base.h"

/* Makes the text UTF-8 with no byte-order mark, no NUL, and lines that end in LF; or reports why not. */
bool encoding_normalize(struct source *source);

/* Warns of the first character between two places that a reader of the file would not see. */
void encoding_warn_of_invisible(struct source *source, size_t start, size_t end, const char *cure);

#endif
