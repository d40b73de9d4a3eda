/* What each contender's shared object offers the runner. */
#ifndef BENCH_H
#define BENCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Tokens lie one after another in `text`, each followed by a NUL, since gperf needs one. */
struct span {
    uint32_t offset, length;
};

struct stream {
    const char *text;
    const uint16_t *units; /* the same, each byte widened */
    const struct span *spans;
    size_t count;
};

/* What a scan gives for one word. */
struct scanned {
    int32_t position;
    uint32_t length;
};

/* Source text, which ends at a NUL, with what each scan of it should give, in order. */
struct source {
    const char *text, *limit;
    const struct scanned *answers;
};

/* The loops return a hash or a sum of their answers. 16-bit text has none of the last three. */
struct contender {
    bool ignores_case;
    int (*lookup)(const struct stream *stream, struct span span);
    int64_t (*adding)(const struct stream *stream);
    int64_t (*branching)(const struct stream *stream);
    int64_t (*latency)(const struct stream *stream, uint32_t zero);
    int64_t (*words)(struct source source);
    int64_t (*lex)(struct source source);
    int64_t (*parse)(struct source source);
};

static inline uint32_t bench_mix(uint32_t hash, int answer)
{
    return hash * 31 + (uint32_t)answer;
}

static inline bool bench_is_word(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9');
}

#endif
