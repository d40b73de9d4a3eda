#include "pipeline.h"

/* An input is YAML, a line of three dots, and then the file that its keywords_from reads. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char divider[] = "\n...\n";
    const size_t length = sizeof divider - 1;
    size_t end = 0;
    while (end + length <= size && memcmp(data + end, divider, length) != 0)
        end++;
    if (end + length > size)
        return 0;
    struct text list = {0};
    text_add(&list, (const char *)data + end + length, size - end - length);
    fuzz_generate(FORMAT_YAML, data, end, &list);
    return 0;
}
