/* The names in a table's enum. */
#ifndef SET_ENUMERATOR_H
#define SET_ENUMERATOR_H

#include "set/keyset.h"

void enumerator_add_name(struct text *text, const struct settings *settings,
                         const struct keyword *key);

/* The same without the prefix. */
void enumerator_add_suffix(struct text *text, const struct keyword *key);

/* Reports ids that are no identifiers, and names that clash. `firsts` is from keyset_find_firsts. */
void enumerator_check_all(const struct keyset *set, const uint32_t *firsts, struct source *source);

#endif
