/* What becomes of the C around gperf's keywords. */
#ifndef PRINT_PROLOGUE_H
#define PRINT_PROLOGUE_H

#include "gperf/struct.h"

/* Makes settings of the headers and the licence, and warns of all other code but the entry's type. */
void prologue_convert(struct settings *settings, const struct gperf_input *input,
                      const struct definition *entry, struct source *source);

#endif
