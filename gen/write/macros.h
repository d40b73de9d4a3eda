/* Keeps a standard header that the output includes from replacing a macro of the user's. */
#ifndef WRITE_MACROS_H
#define WRITE_MACROS_H

#include "base/cscan.h"
#include "write/template.h"

/* Whether <limits.h> may define the word, though ISO C's limits of the integer types lack it. */
bool macros_is_posix_limit(const struct scanner *word);

/* Adds the word to a list, unless it is there. The list has a space on both sides of each. */
void macros_note(struct text *list, const struct scanner *word);

/* Sets the gaps that print templates/file/keep_macro.h for each macro of the list, which may be NULL. */
void macros_add_gaps(struct emitter *emitter, const char *list);

#endif
