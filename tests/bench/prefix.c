/*
 * prefix WORDS SOURCE
 * Times each longest match, in nanoseconds a call, at the tokens of the source that start with a
 * keyword, and on keywords drawn at random. Prints the end of a table's row for each.
 */
#include "lexer.h"
#include "workload.h"

#include <stdio.h>
#include <stdlib.h>

typedef int matcher(const char *s, size_t len, size_t *length);
matcher kw_prefix, re2c_prefix, switch_prefix;

static matcher *const matchers[] = {
    kw_prefix,
    re2c_prefix,
#ifdef HAS_SWITCH
    switch_prefix,
#endif
};

enum { PASSES = 21, LONGEST = 64, MATCHER_COUNT = sizeof matchers / sizeof *matchers };

/* The longest match, by trying every length. It folds the position and the length into one number. */
static int64_t expected(const struct workload *workload, const char *s)
{
    int64_t answer = -1;
    for (size_t length = 1; length < LONGEST && s[length - 1] != '\0'; length++) {
        const int position = workload_answer(workload, s, length, false);
        answer = position < 0 ? answer : position + 4096 * (int64_t)length;
    }
    return answer;
}

static int64_t run(matcher *match, const struct stream *stream, size_t size)
{
    int64_t sum = 0;
    for (size_t i = 0; i < stream->count; i++) {
        const size_t offset = stream->spans[i].offset;
        size_t length;
        sum += match(stream->text + offset, size - offset, &length);
        sum += 4096 * (int64_t)length;
    }
    return sum;
}

static void report(const struct workload *workload, const char *name, const struct stream *stream)
{
    const struct span *last = &stream->spans[stream->count - 1];
    double best[MATCHER_COUNT] = {0};
    int64_t sum = 0;
    for (size_t i = 0; i < stream->count; i++)
        sum += expected(workload, stream->text + stream->spans[i].offset);
    for (int pass = 0; pass < PASSES; pass++) {
        for (size_t m = 0; m < MATCHER_COUNT; m++) {
            const double start = bench_now();
            if (run(matchers[m], stream, last->offset + last->length) != sum)
                bench_fail("gives a wrong answer", "a longest match");
            const double each = (bench_now() - start) / (double)stream->count;
            best[m] = pass == 0 || each < best[m] ? each : best[m];
        }
    }
    printf("%s |", name);
    for (size_t m = 0; m < MATCHER_COUNT; m++)
        printf(" %.1f |", best[m]);
    puts(MATCHER_COUNT < 3 ? " |" : "");
}

int main(int argc, char **argv)
{
    static struct workload workload;
    if (argc != 3)
        bench_fail("WORDS SOURCE", "usage");
    workload_load(&workload, argv[1], argv[2], false);
    struct span *spans = calloc(workload.source_tokens, sizeof *spans);
    if (!spans)
        bench_fail("out of memory", "prefix");
    size_t count = 0;
    const char *rest = workload.source;
    for (struct token token; (token = lexer_next(&rest, workload.limit)).kind != TOKEN_END;) {
        if (expected(&workload, token.text) >= 0)
            spans[count++] =
                (struct span){(uint32_t)(token.text - workload.source), (uint32_t)token.length};
    }
    report(&workload, "source",
           &(struct stream){.text = workload.source, .spans = spans, .count = count});
    report(&workload, "random", &workload.streams[STREAM_HITS]);
    free(spans);
    return 0;
}
