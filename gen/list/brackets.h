#ifndef READ_LIST_BRACKETS_H
#define READ_LIST_BRACKETS_H

#include "list/tokens.h"

/* Sets each token's `last` and `group`, so that a search can step over brackets at once. */
void brackets_link(struct tokens *tokens);

#endif
