#include "base/base.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { FIRST_MS = 1000, EVERY_MS = 100, STEPS_PER_LOOK = 1024, LINE_WIDTH = 40 };

static bool enabled, showing;
static uint64_t due_ms;
static size_t steps;

void progress_start(void)
{
    enabled = host_is_terminal(stderr);
    due_ms = host_milliseconds() + FIRST_MS;
}

void progress_step(const char *stage, size_t done, size_t total)
{
    if (!enabled || ++steps % STEPS_PER_LOOK != 0 || host_milliseconds() < due_ms)
        return;
    due_ms = host_milliseconds() + EVERY_MS;
    showing = true;
    fprintf(stderr, "\rfksgen: %-24s %3u%%", stage,
            (unsigned)(total ? (uint64_t)done * 100 / total : 100));
    fflush(stderr);
}

void progress_clear(void)
{
    if (showing)
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    fflush(stderr);
    showing = false;
}
