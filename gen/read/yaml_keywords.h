#ifndef READ_YAML_KEYWORDS_H
#define READ_YAML_KEYWORDS_H

#include "read/yaml_cursor.h"
#include "set/set.h"

/* Reads the list or mapping of keywords that starts at the cursor. */
void yaml_read_keywords(struct keyset *set, struct cursor *cursor);

#endif
