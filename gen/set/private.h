/* What the files of gen/set share among themselves. */
#ifndef SET_PRIVATE_H
#define SET_PRIVATE_H

#include "set/set.h"

/* Checks that the table can have the functions asked for, and that their answers make sense. */
void check_functions(const struct keyset *set, struct source *source);

/* Warns of emitted names that a system header or the compiler would replace with something else. */
void check_macros(const struct keyset *set, struct source *source);

/* Checks the types and their defaults, and what each keyword has besides its spellings. */
void check_values(const struct keyset *set, struct source *source);

/* These two return what is wrong with the setting `name` or `namespace`, or NULL. */
const char *identifier_check_prefix(const char *name);
const char *identifier_check_namespace(const char *text);

/* Whether the text is an identifier, or a qualified name of C++ such as yy::parser::token::IF. */
bool identifier_is_name(const char *text);

/* Reports ids that are no identifiers, and names that clash. `firsts` is from keyset_find_firsts. */
void enumerator_check_all(const struct keyset *set, const uint32_t *firsts, struct source *source);

/* Reports a wrong `token`, and the names that it gives. The ids must have passed their check. */
void token_check_all(const struct keyset *set, struct source *source);

#endif
