/*
 * All of the generator's memory has one owner, this module, and lasts until mem_release_all.
 * No call returns NULL: running out of memory is reported and ends the program with status 1.
 */
#ifndef BASE_MEM_H
#define BASE_MEM_H

#include <stddef.h>

void *mem_zeroed(size_t count, size_t size);

/* Grows an array, NULL at first, to hold `needed` elements. New elements are not initialized. */
void *mem_reserve(void *array, size_t *capacity, size_t needed, size_t size);

/* Returns a block from the two calls above early, to keep the peak down. */
void mem_release(void *block);

/* A copy with a NUL after it. Copies are packed together and cannot be released early. */
const char *mem_copy(const char *bytes, size_t length);

void mem_release_all(void);
_Noreturn void mem_exhausted(void);

#endif
