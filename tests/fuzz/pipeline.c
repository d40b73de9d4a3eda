#include "pipeline.h"

#include "base/base.h"
#include "table/table.h"
#include "write/write.h"

#include <string.h>

void fuzz_begin(struct source *source, const uint8_t *data, size_t size)
{
    *source = (struct source){.path = "fuzz"};
    text_add(&source->text, (const char *)data, size);
}

void fuzz_end(const struct source *source, bool built)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = fopen("/dev/null", "w");
    INVARIANT(nowhere && built != source_failed(source));
    source_report(source, nowhere);
    mem_release_all();
}

void fuzz_generate(enum input_format format, const uint8_t *data, size_t size,
                   const struct text *list)
{
    static const char *const layouts[] = {"fks", "flat", "classic"};
    struct input_request request = {
        .path = format == FORMAT_WORDS ? "fuzz.txt" : "fuzz", .format = format, .list = list};
    if (format == FORMAT_WORDS) {
        /* A word list has no settings of its own, so its size chooses some. */
        request.overrides.of[SETTING_IGNORE_CASE] = size & 1 ? "true" : "false";
        request.overrides.of[SETTING_FAMILY] = size & 2 ? "multiply-shift" : "carter-wegman";
        request.overrides.of[SETTING_OPTIMIZE] = size & 4 ? "size" : "speed";
        request.overrides.of[SETTING_LAYOUT] = layouts[size / 8 % COUNT_OF(layouts)];
    }
    struct source source;
    struct keyset set;
    struct table table;
    fuzz_begin(&source, data, size);
    const bool built = input_read(&set, &source, &request) && table_build(&table, &set, &source);
    if (built) {
        struct text code = {0}, header = {0};
        INVARIANT(table_verify(&table));
        emit_table(&table, &(struct emit_request){.input = "fuzz", .header = "fuzz.h"}, &code,
                   &header);
        INVARIANT(strlen(code.bytes) == code.length && strlen(header.bytes) == header.length);
    }
    fuzz_end(&source, built);
}
