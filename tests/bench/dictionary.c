/*
 * dictionary WORDS SOURCE COMPILER
 * Interns the source's names, other than the keywords, in each dictionary. Prints a
 * table's row for each: nanoseconds a name, and the bytes that the heap grew by for each entry.
 */
#include "intern.h"
#include "lexer.h"
#include "workload.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    interner *intern;
} contenders[] = {
    {"fks_dict.h", intern_ours},
#ifdef HAS_RELEASED
    {"the last release's", intern_released},
#endif
    {"Abseil", intern_abseil},
};

enum { PASSES = 51, CONTENDER_COUNT = sizeof contenders / sizeof *contenders };

static size_t heap_bytes(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

struct interned intern_result(size_t count, uint64_t sum)
{
    const double now = bench_now();
    return (struct interned){count, sum, now, heap_bytes()};
}

static struct stream names_of(const struct workload *workload)
{
    struct span *spans = calloc(workload->source_tokens, sizeof *spans);
    if (!spans)
        bench_fail("out of memory", "dictionary");
    size_t count = 0;
    const char *rest = workload->source;
    for (struct token token; (token = lexer_next(&rest, workload->limit)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_IDENTIFIER &&
            workload_answer(workload, token.text, token.length, false) < 0)
            spans[count++] =
                (struct span){(uint32_t)(token.text - workload->source), (uint32_t)token.length};
    }
    return (struct stream){.text = workload->source, .spans = spans, .count = count};
}

int main(int argc, char **argv)
{
    static struct workload workload;
    if (argc != 4)
        bench_fail("WORDS SOURCE COMPILER", "usage");
    workload_load(&workload, argv[1], argv[2], false);
    const struct stream names = names_of(&workload);
    const struct interned wanted = intern_abseil(&names);
    double best[CONTENDER_COUNT] = {0}, bytes[CONTENDER_COUNT] = {0};
    for (int pass = 0; pass < PASSES; pass++) {
        for (size_t c = 0; c < CONTENDER_COUNT; c++) {
            malloc_trim(0); /* or this one pays for tidying up what the last one freed */
            const size_t before = heap_bytes();
            const double start = bench_now();
            const struct interned got = contenders[c].intern(&names);
            const double each = (got.finished - start) / (double)names.count;
            if (got.count != wanted.count || got.sum != wanted.sum)
                bench_fail("gives a wrong answer", contenders[c].name);
            best[c] = pass == 0 || each < best[c] ? each : best[c];
            bytes[c] = (double)(got.heap_bytes - before) / (double)got.count;
        }
    }
    for (size_t c = 0; c < CONTENDER_COUNT; c++)
        printf("| %s | %s | %zu | %zu | %.1f | %.2f | %.0f |\n", argv[3], contenders[c].name,
               names.count, wanted.count, best[c], best[c] / best[0], bytes[c]);
    return 0;
}
