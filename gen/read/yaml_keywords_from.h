#ifndef READ_YAML_KEYWORDS_FROM_H
#define READ_YAML_KEYWORDS_FROM_H

#include "read/yaml_cursor.h"
#include "set/set.h"

/* The parts of the setting, in a list that ends with NULL. */
extern const char *const keywords_from_names[];

/* Reads the setting's node into set->from. The file that it names is read later. */
void yaml_read_keywords_from(struct keyset *set, struct cursor *cursor);

#endif
