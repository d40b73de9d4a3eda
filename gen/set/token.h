/* The setting `token`: the name that the user's header gives each keyword. */
#ifndef SET_TOKEN_H
#define SET_TOKEN_H

#include "set/keyset.h"

const char *token_name(const struct settings *settings, const struct keyword *key);

/* The same as one identifier, with _ in place of each ::. */
const char *token_identifier(const struct settings *settings, const struct keyword *key);

/* The keywords' ids must have passed their own check. */
void token_check_all(const struct keyset *set, struct source *source);

#endif
