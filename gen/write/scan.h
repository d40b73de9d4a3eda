#ifndef WRITE_SCAN_H
#define WRITE_SCAN_H

#include "write/template.h"

/* Writes the `word` setting as the test that kw_scan applies to a byte or a vector. */
void scan_prepare(struct emitter *emitter);

#endif
