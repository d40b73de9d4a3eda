#include "base/base.h"
#include "write/private.h"

#include <stdlib.h>

static const char variable[] = "FKSGEN_TEMPLATE_TRACE";

void trace_line(struct text *trace, const char *template, size_t line)
{
    if (trace->bytes || getenv(variable))
        text_format(trace, "%s:%zu\n", template, line);
}

/* A list that cannot be written needs no message, since the test then misses its lines. */
void trace_finish(struct text *trace, const struct text *emitted)
{
    const char *folder = getenv(variable);
    FILE *file = folder ? fopen(string_format("%s/%s", folder, checksum_of(emitted)), "a") : NULL;
    if (file) {
        fwrite(trace->bytes, 1, trace->length, file);
        fclose(file);
    }
    trace->length = 0;
}
