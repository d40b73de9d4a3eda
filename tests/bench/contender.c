/*
 * The timed loops, compiled once for each contender. adapter.h defines LOOKUP(s, len), a keyword's
 * position or -1, over a function in another object file: no lookup is inlined into its loop. It may
 * also define SCAN, as kw_scan, or WORD_LENGTH, as kw_word_length.
 */
#include "adapter.h"
#include "bench.h"

static int lookup(const char *s, size_t len)
{
    return LOOKUP(s, len);
}

/* A lexer's tokens have no NUL after them. */
#ifndef LOOKUP_IN_PLACE
#define LOOKUP_IN_PLACE LOOKUP
#endif

#ifndef SCAN
static inline int scan(const char *s, size_t len, size_t *length)
{
    size_t n = 0;
#ifdef WORD_LENGTH
    n = WORD_LENGTH(s, len);
#else
    (void)len; /* the NUL after the source ends the loop */
    while (bench_is_word(s[n]))
        n++;
#endif
    *length = n;
    return LOOKUP_IN_PLACE(s, n);
}
#define SCAN scan
#endif

#include "keywords.h"
#define c_keyword_scan SCAN
#include "lexer.c" // NOLINT(bugprone-suspicious-include)

static int64_t throughput(const struct stream *stream)
{
    const char *text = stream->text;
    int64_t sum = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++)
        sum += LOOKUP(text + span->offset, span->length);
    return sum;
}

/* Each key's address waits for the last answer, as the compiler cannot know that `zero` is 0. */
static int64_t latency(const struct stream *stream, uint32_t zero)
{
    const char *text = stream->text;
    int64_t sum = 0;
    int answer = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++) {
        answer = LOOKUP(text + span->offset + ((uint32_t)answer & zero), span->length);
        sum += answer;
    }
    return sum;
}

static int64_t words(const char *source, const char *limit)
{
    int64_t sum = 0;
    while (source < limit) {
        size_t length = 1;
        if (bench_is_word(*source))
            sum += SCAN(source, (size_t)(limit - source), &length) + 1;
        source += length;
    }
    return sum;
}

static int64_t lex(const char *source, const char *limit)
{
    int64_t sum = 0;
    for (struct token token; (token = lexer_next(&source, limit)).kind != TOKEN_END;)
        sum += token.keyword + 1;
    return sum;
}

__attribute__((visibility("default")))
const struct contender contender = {IGNORES_CASE, lookup, throughput, latency, words, lex};
