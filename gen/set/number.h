#ifndef SET_NUMBER_H
#define SET_NUMBER_H

#include "set/settings.h"

/*
 * Reads a decimal or 0x integer of the given type; a negative one comes out modulo 2^64. Returns
 * NULL, or the rest of a sentence about the text: "is not ...".
 */
const char *number_parse(const char *text, size_t length, enum key_type type, uint64_t *value);

bool number_type_is_signed(enum key_type type);
size_t number_type_size(enum key_type type);

#endif
