/* What the fuzz targets share. A broken invariant aborts, which libFuzzer reports. */
#ifndef FUZZ_PIPELINE_H
#define FUZZ_PIPELINE_H

#include "read/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

void fuzz_begin(struct source *source, const uint8_t *data, size_t size);

/* Prints the diagnostics to nowhere, checks that a failure has one, and releases everything. */
void fuzz_end(const struct source *source, bool built);

/* Reads, builds, verifies and emits. `list` stands for the file of keywords_from. */
void fuzz_generate(enum input_format format, const uint8_t *data, size_t size,
                   const struct text *list);

#endif
