#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_generate(FORMAT_YAML, data, size, &(struct text){0});
    return 0;
}
