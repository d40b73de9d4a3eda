#ifndef INPUT_WORDS_H
#define INPUT_WORDS_H

#include "input/keyset.h"

/* Reads one keyword a line, without the spaces and tabs around it. Blank lines are dropped. */
void words_read(struct keyset *set, struct source *source);

#endif
