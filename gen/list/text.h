/* What the tokens from `start` up to `end` say. Each of these adds to `out`. */
#ifndef READ_LIST_TEXT_H
#define READ_LIST_TEXT_H

#include "list/tokens.h"

/* The bytes of string literals. False if one has an escape that C lacks, or that is out of range. */
bool list_add_string(struct text *out, const struct tokens *tokens, size_t start, size_t end);

/* An integer constant with its sign, as number_parse reads one. Anything else stays as it is. */
void list_add_number(struct text *out, const struct tokens *tokens, size_t start, size_t end);

/* The tokens themselves, with one space for each gap between them. */
void list_add_code(struct text *out, const struct tokens *tokens, size_t start, size_t end);

#endif
