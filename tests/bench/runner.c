/*
 * runner WORDS SOURCE MIXES_CASE NAME=OBJECT...
 * Checks every answer of each contender, then times them in turn, pass after pass, and prints
 * each one's best pass: name, measure, nanoseconds a token. Whichever goes first runs a little
 * slower, so each pass starts with another.
 */
#include "workload.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __wasm__ /* which loads no objects, so each contender has a runner of its own */
extern const struct contender contender;

static const struct contender *load(const char *object, const char *name)
{
    (void)object, (void)name;
    return &contender;
}
#else
#include <dlfcn.h>

static const struct contender *load(const char *object, const char *name)
{
    void *handle = dlopen(object, RTLD_NOW);
    const struct contender *contender = handle ? dlsym(handle, "contender") : NULL;
    if (!contender)
        bench_fail(dlerror(), name);
    return contender;
}
#endif

enum { PASSES = 9, MOST_CONTENDERS = 32 };

/* The streams come first, under the caller that adds, and then four of them under the one that branches. */
enum {
    MEASURE_BRANCHING = STREAM_COUNT,
    MEASURE_LATENCY = MEASURE_BRANCHING + STREAM_REPEATED,
    MEASURE_WORDS,
    MEASURE_LEXER,
    MEASURE_PARSER,
    MEASURE_COUNT
};

static const char *const measure_names[MEASURE_COUNT] = {
    "hits",      "half",      "misses",  "source", "repeated", "if-hits", "if-half",
    "if-misses", "if-source", "latency", "words",  "lexer",    "parser"};

/* The right answers, for a contender that ignores case or for one that does not. */
struct answers {
    int *of[STREAM_COUNT];
    struct scanned *words, *tokens;
    int64_t sums[MEASURE_COUNT];
};

struct entrant {
    const char *name;
    const struct contender *contender;
    const struct answers *answers;
    double best[MEASURE_COUNT];
};

static const struct answers *answers_for(const struct workload *workload, bool ignores_case)
{
    static struct answers both[2];
    struct answers *answers = &both[ignores_case];
    if (answers->of[0])
        return answers;
    for (enum stream_id id = 0; id < STREAM_COUNT; id++) {
        const struct stream *stream = &workload->streams[id];
        answers->of[id] = bench_allocate(stream->count, sizeof(int));
        for (size_t i = 0; i < stream->count; i++) {
            answers->of[id][i] = workload_answer(workload, stream->text + stream->spans[i].offset,
                                                 stream->spans[i].length, ignores_case);
            answers->sums[id] = bench_mix((uint32_t)answers->sums[id], answers->of[id][i]);
        }
    }
    for (enum stream_id id = 0; id < STREAM_REPEATED; id++)
        answers->sums[MEASURE_BRANCHING + id] = answers->sums[id];
    answers->words = bench_allocate(workload->source_words, sizeof *answers->words);
    answers->tokens = bench_allocate(workload->source_words, sizeof *answers->tokens);
    answers->sums[MEASURE_LATENCY] = answers->sums[STREAM_HALF];
    answers->sums[MEASURE_WORDS] = workload_scan_words(workload, ignores_case, answers->words);
    answers->sums[MEASURE_LEXER] = workload_scan_tokens(workload, ignores_case, answers->tokens);
    answers->sums[MEASURE_PARSER] = answers->sums[MEASURE_LEXER];
    return answers;
}

static void enter(struct entrant *entrant, char *argument, const struct workload *workload)
{
    entrant->name = strtok(argument, "=");
    entrant->contender = load(strtok(NULL, ""), entrant->name);
    entrant->answers = answers_for(workload, entrant->contender->ignores_case);
    for (enum stream_id id = 0; id < STREAM_COUNT; id++) {
        const struct stream *stream = &workload->streams[id];
        for (size_t i = 0; i < stream->count; i++) {
            if (entrant->contender->lookup(stream, stream->spans[i]) != entrant->answers->of[id][i])
                bench_fail("gives a wrong answer", entrant->name);
        }
    }
}

static int64_t run(const struct entrant *entrant, int measure, const struct workload *workload)
{
    const struct contender *contender = entrant->contender;
    struct source source = {workload->source, workload->limit, entrant->answers->tokens};
    if (measure < MEASURE_BRANCHING)
        return contender->adding(&workload->streams[measure]);
    if (measure < MEASURE_LATENCY)
        return contender->branching(&workload->streams[measure - MEASURE_BRANCHING]);
    if (measure == MEASURE_LATENCY)
        return contender->latency(&workload->streams[STREAM_HALF], 0);
    if (measure > MEASURE_WORDS)
        return measure == MEASURE_LEXER ? contender->lex(source) : contender->parse(source);
    source.answers = entrant->answers->words;
    return contender->words(source);
}

static void time_once(struct entrant *entrant, int measure, const struct workload *workload)
{
    if (measure >= MEASURE_WORDS && !entrant->contender->words)
        return;
    const double start = bench_now();
    const int64_t sum = run(entrant, measure, workload);
    const size_t tokens = measure > MEASURE_WORDS    ? workload->source_tokens
                          : measure == MEASURE_WORDS ? workload->source_words
                                                     : workload->streams[STREAM_HALF].count;
    const double each = (bench_now() - start) / (double)tokens;
    if (sum != entrant->answers->sums[measure])
        bench_fail("gives a wrong answer when timed", entrant->name);
    if (entrant->best[measure] == 0 || each < entrant->best[measure])
        entrant->best[measure] = each;
}

int main(int argc, char **argv)
{
    static struct workload workload;
    static struct entrant entrants[MOST_CONTENDERS];
    const int count = argc - 4;
    if (count < 1 || count > MOST_CONTENDERS)
        bench_fail("WORDS SOURCE MIXES_CASE NAME=OBJECT...", "usage");
    workload_load(&workload, argv[1], argv[2], strcmp(argv[3], "true") == 0);
    for (int i = 0; i < count; i++)
        enter(&entrants[i], argv[4 + i], &workload);
    for (int pass = 0; pass < PASSES; pass++) {
        for (int measure = 0; measure < MEASURE_COUNT; measure++) {
            for (int i = 0; i < count; i++)
                time_once(&entrants[(pass + i) % count], measure, &workload);
        }
    }
    for (int i = 0; i < count; i++) {
        for (int measure = 0; measure < MEASURE_COUNT; measure++)
            printf("%s %s %.3f\n", entrants[i].name, measure_names[measure],
                   entrants[i].best[measure]);
    }
    return 0;
}
