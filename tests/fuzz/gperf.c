#include "gperf/gperf.h"
#include "pipeline.h"
#include "table/table.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct gperf_input input = {.options.input = "fuzz"};
    struct source source;
    struct table table;
    input.options.values[GPERF_DUPLICATES] = size & 1 ? "" : NULL; /* it has no declaration */
    fuzz_begin(&source, data, size);
    const bool built = gperf_read(&input, &source) && table_build(&table, &input.set, &source);
    if (built) {
        struct text code = {0};
        INVARIANT(table_verify(&table));
        gperf_write(&input, &table, &code);
        INVARIANT(strlen(code.bytes) == code.length);
    }
    fuzz_end(&source, built);
    return 0;
}
