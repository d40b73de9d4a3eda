#include "pipeline.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_generate(FORMAT_WORDS, data, size);
    return 0;
}
