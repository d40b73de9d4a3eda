/* The keywords, the streams of tokens, and the right answers, found by binary search. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include "bench.h"

enum stream_id {
    STREAM_HITS,
    STREAM_HALF,
    STREAM_MISSES,
    STREAM_SOURCE,
    STREAM_REPEATED,
    STREAM_COUNT
};

struct word {
    const char *text;
    size_t length;
    int position;
};

struct workload {
    struct word *keywords; /* sorted without regard to case */
    size_t keyword_count;
    const char *source, *limit; /* padded with NULs */
    size_t source_tokens, source_words;
    struct stream streams[STREAM_COUNT];
};

/* With `mixes_case`, half of the keywords in the streams are in capitals. */
void workload_load(struct workload *workload, const char *words_path, const char *source_path,
                   bool mixes_case);

int workload_answer(const struct workload *workload, const char *s, size_t len, bool ignore_case);

/*
 * Each of these lists what the scans should give, for a contender's `words` and for its lexer, and
 * returns the sum that those should return. The list has room for one answer a word of the source.
 */
int64_t workload_scan_words(const struct workload *workload, bool ignore_case,
                            struct scanned *list);
int64_t workload_scan_tokens(const struct workload *workload, bool ignore_case,
                             struct scanned *list);

/* Zeroed memory, or the end of the run. */
void *bench_allocate(size_t count, size_t size);

/* Nanoseconds, from no particular time. */
double bench_now(void);

_Noreturn void bench_fail(const char *what, const char *name);

#endif
