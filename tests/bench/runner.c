/*
 * runner WORDS SOURCE MIXES_CASE NAME=OBJECT...
 * Checks every answer of each contender, then times them in turn, pass after pass, and prints
 * each one's best pass: name, measure, nanoseconds a token.
 */
#include "workload.h"

#include <stdio.h>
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

enum { PASSES = 21, MOST_CONTENDERS = 32 };
enum { MEASURE_LATENCY = STREAM_COUNT, MEASURE_WORDS, MEASURE_LEXER, MEASURE_COUNT };

static const char *const measure_names[MEASURE_COUNT] = {"hits",     "half",    "misses", "source",
                                                         "repeated", "latency", "words",  "lexer"};

struct entrant {
    const char *name;
    const struct contender *contender;
    int64_t sums[MEASURE_COUNT];
    double best[MEASURE_COUNT];
};

static void enter(struct entrant *entrant, char *argument, const struct workload *workload)
{
    entrant->name = strtok(argument, "=");
    const struct contender *contender = load(strtok(NULL, ""), entrant->name);
    entrant->contender = contender;
    for (enum stream_id id = 0; id < STREAM_COUNT; id++) {
        const struct stream *stream = &workload->streams[id];
        for (size_t i = 0; i < stream->count; i++) {
            const char *s = stream->text + stream->spans[i].offset;
            const size_t len = stream->spans[i].length;
            const int answer = workload_answer(workload, s, len, contender->ignores_case);
            if (contender->lookup(s, len) != answer)
                bench_fail("gives a wrong answer", entrant->name);
            entrant->sums[id] += answer;
        }
    }
    entrant->sums[MEASURE_LATENCY] = entrant->sums[STREAM_HALF];
    entrant->sums[MEASURE_WORDS] = workload_word_sum(workload, contender->ignores_case);
    entrant->sums[MEASURE_LEXER] = workload_lex_sum(workload, contender->ignores_case);
}

static void time_once(struct entrant *entrant, int measure, const struct workload *workload)
{
    const struct contender *contender = entrant->contender;
    const struct stream *stream =
        &workload->streams[measure < STREAM_COUNT ? measure : STREAM_HALF];
    const double start = bench_now();
    const int64_t sum = measure == MEASURE_LEXER ? contender->lex(workload->source, workload->limit)
                        : measure == MEASURE_WORDS
                            ? contender->words(workload->source, workload->limit)
                        : measure == MEASURE_LATENCY ? contender->latency(stream, 0)
                                                     : contender->throughput(stream);
    const size_t tokens = measure == MEASURE_LEXER   ? workload->source_tokens
                          : measure == MEASURE_WORDS ? workload->source_words
                                                     : stream->count;
    const double each = (bench_now() - start) / (double)tokens;
    if (sum != entrant->sums[measure])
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
                time_once(&entrants[i], measure, &workload);
        }
    }
    for (int i = 0; i < count; i++) {
        for (int measure = 0; measure < MEASURE_COUNT; measure++)
            printf("%s %s %.3f\n", entrants[i].name, measure_names[measure],
                   entrants[i].best[measure]);
    }
    return 0;
}
