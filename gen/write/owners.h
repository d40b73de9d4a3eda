/* Which keyword a row spells, through aliases and conditions. */
#ifndef WRITE_OWNERS_H
#define WRITE_OWNERS_H

#include "write/template.h"

void owners_add_gaps(struct emitter *emitter);

/* By keyword: its condition's number, from 1, or 0 if it has none. The caller releases it. */
uint32_t *owners_conditions(const struct keyset *set);

/* A constant expression for the number of a key's keyword, from 1, or 0 where it does not exist. */
const char *owners_number(const struct emitter *emitter, const uint32_t *conditions, size_t key);

#endif
