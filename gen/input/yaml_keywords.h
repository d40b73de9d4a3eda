#ifndef INPUT_YAML_KEYWORDS_H
#define INPUT_YAML_KEYWORDS_H

#include "input/keyset.h"
#include "input/yaml_cursor.h"

/* Reads the list or mapping of keywords that starts at the cursor. */
void yaml_read_keywords(struct keyset *set, struct cursor *cursor);

#endif
