#ifndef WRITE_WORD_H
#define WRITE_WORD_H

#include "write/template.h"

/* The gaps of helper/word.c and helper/step.c: the settings `word` and `word_start`, as ranges of bytes. */
void word_add_gaps(struct emitter *emitter);

#endif
