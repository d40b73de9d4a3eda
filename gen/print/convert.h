/* From gperf's input to a keyword set in our own terms. */
#ifndef PRINT_CONVERT_H
#define PRINT_CONVERT_H

#include "gperf/input.h"
#include "print/document.h"
#include "read/read.h"

/* Warns of whatever YAML cannot hold. False if the source now has errors. */
bool convert_gperf(struct document *document, const struct gperf_input *input,
                   struct source *source, const struct input_request *request);

#endif
