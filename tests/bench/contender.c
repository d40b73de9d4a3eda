/*
 * The timed loops, compiled once for each contender. adapter.h defines LOOKUP(s, len), a keyword's
 * position or -1, and WIDE if that takes 16-bit text. It may also define SCAN, as kw_scan,
 * SCAN_TERMINATED, as kw_scan_str, or WORD_LENGTH, as kw_word_length. The functions are in another
 * object file, unless INLINED is defined.
 */
#include "adapter.h"
#include "bench.h"

#ifdef INLINED
#define LOOP __attribute__((flatten)) static
#else
#define LOOP static
#endif

#ifdef WIDE
typedef uint16_t unit;
#define TEXT(stream) ((stream)->units)
#else
typedef char unit;
#define TEXT(stream) ((stream)->text)
#endif

static int lookup(const struct stream *stream, struct span span)
{
    return LOOKUP(TEXT(stream) + span.offset, span.length);
}

/* The answers go into a hash, since it is in such a loop that clang turns a selection into a jump. */
LOOP int64_t throughput(const struct stream *stream)
{
    const unit *text = TEXT(stream);
    uint32_t hash = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++) {
        hash = bench_mix(hash, LOOKUP(text, span->length));
        text += span->length + 1;
    }
    return hash;
}

/* Each key's address waits for the last answer, as the compiler cannot know that `zero` is 0. */
LOOP int64_t latency(const struct stream *stream, uint32_t zero)
{
    const unit *text = TEXT(stream);
    uint32_t hash = 0;
    int answer = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++) {
        answer = LOOKUP(text + span->offset + ((uint32_t)answer & zero), span->length);
        hash = bench_mix(hash, answer);
    }
    return hash;
}

#ifdef WIDE
#define words NULL
#define lex NULL
#else
/* A lexer's tokens have no NUL after them. */
#ifndef LOOKUP_IN_PLACE
#define LOOKUP_IN_PLACE LOOKUP
#endif

#ifdef SCAN_TERMINATED
#define SCAN(s, len, length) SCAN_TERMINATED(s, length)
#elif !defined(SCAN)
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

LOOP int64_t words(const char *source, const char *limit)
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
#endif

__attribute__((visibility("default")))
const struct contender contender = {IGNORES_CASE, lookup, throughput, latency, words, lex};
