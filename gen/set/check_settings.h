#ifndef SET_CHECK_SETTINGS_H
#define SET_CHECK_SETTINGS_H

#include "set/keyset.h"

/* Reports settings that do not go together, and keys that their key_type cannot hold. */
void check_settings(const struct keyset *set, struct source *source);

#endif
