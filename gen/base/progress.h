/* A line of progress on standard error, if that is a terminal and the run has taken a second. */
#ifndef BASE_PROGRESS_H
#define BASE_PROGRESS_H

#include <stddef.h>

void progress_start(void);

/* Cheap enough to call for every key. */
void progress_step(const char *stage, size_t done, size_t total);

/* Takes the line away, before anything else is printed. */
void progress_clear(void);

#endif
