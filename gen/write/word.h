#ifndef WRITE_WORD_H
#define WRITE_WORD_H

#include "write/template.h"

/* The gaps of templates/helper/word.c: the settings `word` and `word_start`, as ranges of bytes. */
void word_add_gaps(struct emitter *emitter);

#endif
