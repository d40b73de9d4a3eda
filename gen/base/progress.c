#include "base/progress.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

enum { FIRST_MS = 1000, EVERY_MS = 100, STEPS_PER_LOOK = 1024, LINE_WIDTH = 40 };

static bool enabled, showing;
static uint64_t due_ms;
static size_t steps;

static uint64_t now_ms(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

void progress_start(void)
{
    enabled = isatty(STDERR_FILENO);
    due_ms = now_ms() + FIRST_MS;
}

void progress_step(const char *stage, size_t done, size_t total)
{
    if (!enabled || ++steps % STEPS_PER_LOOK != 0 || now_ms() < due_ms)
        return;
    due_ms = now_ms() + EVERY_MS;
    showing = true;
    fprintf(stderr, "\rfksgen: %-24s %3u%%", stage,
            (unsigned)(total ? (uint64_t)done * 100 / total : 100));
}

void progress_clear(void)
{
    if (showing)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    showing = false;
}
