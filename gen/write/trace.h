/*
 * For the tests: which lines of the templates went into a file. If FKSGEN_TEMPLATE_TRACE names a
 * folder, they are listed there, in a file whose name is what cksum prints for the emitted one.
 */
#ifndef WRITE_TRACE_H
#define WRITE_TRACE_H

#include "base/text.h"

void trace_line(struct text *trace, const char *template, size_t line);

/* Writes the list, and empties it. */
void trace_finish(struct text *trace, const struct text *emitted);

#endif
