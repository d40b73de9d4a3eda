/* What the files of gen/set share among themselves. */
#ifndef SET_PRIVATE_H
#define SET_PRIVATE_H

#include "set/set.h"

/* ---- check_functions.c ---- */

/* Checks that the table can have the functions asked for, and that their answers make sense. */
void check_functions(const struct keyset *set, struct source *source);

/* ---- check_macros.c ---- */

/* Warns of emitted names that a system header or the compiler would replace with something else. */
void check_macros(const struct keyset *set, struct source *source);

/* ---- check_settings.c ---- */

/* Reports settings that do not go together, and keys that their key_type cannot hold. */
void check_settings(const struct keyset *set, struct source *source);

/* ---- check_values.c ---- */

/* Checks the types and their defaults, and what each keyword has besides its spellings. */
void check_values(const struct keyset *set, struct source *source);

#endif
