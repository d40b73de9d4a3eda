/* Finding a word in a list that ends with NULL, and saying what may have been meant. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include <stdbool.h>
#include <stddef.h>

bool spelling_find(const char *word, const char *const *choices, size_t *index);

/* "did you mean 'b'?" if one choice is near, else "expected a, b or c". */
const char *spelling_advice(const char *word, const char *const *choices);

/* The near choice itself, or NULL. */
const char *spelling_nearest(const char *word, const char *const *choices);

/* "a, b or c" */
const char *spelling_list(const char *const *choices);

#endif
