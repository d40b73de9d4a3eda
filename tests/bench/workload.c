#include "workload.h"

#include "lexer.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

enum { STREAM_TOKENS = 262144, LONGEST_TOKEN = 128, PADDING = 64 };

/* A text this short, over and over, is one that a branch predictor learns. */
enum { REPEATED_TOKENS = 500 };

void bench_fail(const char *what, const char *name)
{
    fprintf(stderr, "bench: %s: %s\n", name, what);
    exit(1);
}

double bench_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

void *bench_allocate(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    if (!block)
        bench_fail("out of memory", "runner");
    return block;
}

static char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    const long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (size <= 0)
        bench_fail("cannot be read", path);
    char *text = bench_allocate((size_t)size + PADDING, 1);
    rewind(file);
    if (fread(text, 1, (size_t)size, file) != (size_t)size)
        bench_fail("cannot be read", path);
    fclose(file);
    return text;
}

static int compare_caseless(const void *left, const void *right)
{
    const struct word *a = left, *b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    return strncasecmp(a->text, b->text, a->length);
}

static int compare_exactly(const void *left, const void *right)
{
    const struct word *a = left, *b = right;
    const int order = compare_caseless(a, b);
    return order ? order : memcmp(a->text, b->text, a->length);
}

int workload_answer(const struct workload *workload, const char *s, size_t len, bool ignore_case)
{
    const struct word wanted = {s, len, 0};
    const struct word *found =
        bsearch(&wanted, workload->keywords, workload->keyword_count, sizeof wanted,
                ignore_case ? compare_caseless : compare_exactly);
    return found ? found->position : -1;
}

static bool is_name(const struct token *token)
{
    return token->kind == TOKEN_KEYWORD || token->kind == TOKEN_IDENTIFIER;
}

static int note(struct scanned *answer, const struct workload *workload, const char *s, size_t len,
                bool ignore_case)
{
    *answer = (struct scanned){workload_answer(workload, s, len, ignore_case), (uint32_t)len};
    return answer->position + 1;
}

int64_t workload_scan_words(const struct workload *workload, bool ignore_case, struct scanned *list)
{
    int64_t sum = 0;
    for (const char *s = workload->source, *end; s < workload->limit; s = end + 1) {
        for (end = s; bench_is_word(*end);)
            end++;
        if (end > s)
            sum += note(list++, workload, s, (size_t)(end - s), ignore_case);
    }
    return sum;
}

int64_t workload_scan_tokens(const struct workload *workload, bool ignore_case,
                             struct scanned *list)
{
    const char *source = workload->source;
    int64_t sum = 0;
    for (struct token token; (token = lexer_next(&source, workload->limit)).kind != TOKEN_END;) {
        if (is_name(&token))
            sum += note(list++, workload, token.text, token.length, ignore_case);
    }
    return sum;
}

static size_t draw(size_t bound)
{
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t)((state >> 32) * bound >> 32);
}

static void load_keywords(struct workload *workload, const char *path)
{
    char *text = read_file(path);
    workload->keywords = bench_allocate(strlen(text), sizeof *workload->keywords);
    int position = 0;
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"), position++)
        workload->keywords[position] = (struct word){line, strlen(line), position};
    workload->keyword_count = (size_t)position;
    qsort(workload->keywords, workload->keyword_count, sizeof *workload->keywords, compare_exactly);
}

void workload_load(struct workload *workload, const char *words_path, const char *source_path,
                   bool mixes_case)
{
    *workload = (struct workload){.source = read_file(source_path)};
    workload->limit = workload->source + strlen(workload->source);
    for (const char *s = workload->source; s < workload->limit; s++)
        workload->source_words += bench_is_word(s[0]) && !bench_is_word(s[1]);
    load_keywords(workload, words_path);

    struct word *names = bench_allocate(STREAM_TOKENS, sizeof *names);
    struct word *strangers = bench_allocate(STREAM_TOKENS, sizeof *strangers);
    size_t name_count = 0, stranger_count = 0;
    const char *source = workload->source;
    for (struct token token; (token = lexer_next(&source, workload->limit)).kind != TOKEN_END;) {
        workload->source_tokens++;
        if (!is_name(&token) || name_count == STREAM_TOKENS || token.length >= LONGEST_TOKEN)
            continue;
        names[name_count++] = (struct word){token.text, token.length, -1};
        if (workload_answer(workload, token.text, token.length, true) < 0)
            strangers[stranger_count++] = names[name_count - 1];
    }
    if (name_count < STREAM_TOKENS)
        bench_fail("has too few identifiers", source_path);

    for (enum stream_id id = 0; id < STREAM_COUNT; id++) {
        char *text = bench_allocate(STREAM_TOKENS, LONGEST_TOKEN);
        struct span *spans = bench_allocate(STREAM_TOKENS, sizeof *spans);
        for (uint32_t i = 0, offset = 0; i < STREAM_TOKENS; offset += spans[i++].length + 1) {
            const bool hit = id == STREAM_HITS || (id == STREAM_HALF && draw(2));
            const struct word *word = id == STREAM_SOURCE     ? &names[i]
                                      : id == STREAM_REPEATED ? &names[i % REPEATED_TOKENS]
                                      : hit ? &workload->keywords[draw(workload->keyword_count)]
                                            : &strangers[draw(stranger_count)];
            const bool capitals = hit && mixes_case && draw(2);
            for (size_t j = 0; j < word->length; j++)
                text[offset + j] = (char)(capitals ? toupper(word->text[j]) : word->text[j]);
            spans[i] = (struct span){offset, (uint32_t)word->length};
        }
        const size_t size = spans[STREAM_TOKENS - 1].offset + LONGEST_TOKEN;
        uint16_t *units = bench_allocate(size, sizeof *units);
        for (size_t i = 0; i < size; i++)
            units[i] = (unsigned char)text[i];
        workload->streams[id] = (struct stream){text, units, spans, STREAM_TOKENS};
    }
    free(names);
    free(strangers);
}
