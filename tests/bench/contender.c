/*
 * The timed loops, compiled once for each contender. adapter.h defines LOOKUP(s, len), a keyword's
 * position or -1, and WIDE if that takes 16-bit text. It may also define SCAN, as kw_scan,
 * SCAN_TERMINATED, as kw_scan_str, or WORD_LENGTH, as kw_word_length. With FREE_SCAN, a scan only
 * reads its answer from a list. The functions are in another object file, unless INLINED is defined.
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
LOOP int64_t adding(const struct stream *stream)
{
    const unit *text = TEXT(stream);
    uint32_t hash = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++) {
        hash = bench_mix(hash, LOOKUP(text, span->length));
        text += span->length + 1;
    }
    return hash;
}

/* The compiler cannot merge two paths that have different assembly, so the test stays a jump. */
LOOP int64_t branching(const struct stream *stream)
{
    const unit *text = TEXT(stream);
    uint32_t hash = 0;
    for (const struct span *span = stream->spans, *end = span + stream->count; span < end; span++) {
        const int answer = LOOKUP(text, span->length);
        if (answer >= 0) {
            __asm__ volatile("" : "+r"(hash));
            hash = bench_mix(hash, answer);
        } else {
            __asm__ volatile("");
            hash = bench_mix(hash, -1);
        }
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
#define parse NULL
#else
/* A lexer's tokens have no NUL after them. */
#ifndef LOOKUP_IN_PLACE
#define LOOKUP_IN_PLACE LOOKUP
#endif

static const struct scanned *next_answer;

#ifdef FREE_SCAN
#undef SCAN
#define SCAN(s, len, size) ((void)(len), *(size) = next_answer->length, next_answer++->position)
#elif defined(SCAN_TERMINATED)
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

LOOP int64_t words(struct source source)
{
    int64_t sum = 0;
    next_answer = source.answers;
    for (const char *next = source.text; next < source.limit;) {
        size_t length = 1;
        if (bench_is_word(*next))
            sum += SCAN(next, (size_t)(source.limit - next), &length) + 1;
        next += length;
    }
    return sum;
}

static int64_t lex(struct source source)
{
    int64_t sum = 0;
    next_answer = source.answers;
    for (struct token token; (token = lexer_next(&source.text, source.limit)).kind != TOKEN_END;)
        sum += token.keyword + 1;
    return sum;
}

/* Takes a path of its own for a keyword, for a name and for any other token, as a parser does. */
static int64_t parse(struct source source)
{
    int64_t sum = 0;
    next_answer = source.answers;
    for (struct token token; (token = lexer_next(&source.text, source.limit)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_KEYWORD) {
            __asm__ volatile("" : "+r"(sum));
            sum += token.keyword + 1;
        } else if (token.kind == TOKEN_IDENTIFIER) {
            __asm__ volatile("" : : "r"(token.length));
        } else {
            __asm__ volatile("" : : "r"(token.text), "r"(token.length));
        }
    }
    return sum;
}
#endif

__attribute__((visibility("default"))) const struct contender contender = {
    IGNORES_CASE, lookup, adding, branching, latency, words, lex, parse};
