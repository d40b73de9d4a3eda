#ifndef READ_WORDS_H
#define READ_WORDS_H

#include "set/set.h"

/* Reads one keyword a line, without the spaces and tabs around it. Blank lines are dropped. */
void words_read(struct keyset *set, struct source *source);

#endif
