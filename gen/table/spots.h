#ifndef TABLE_SPOTS_H
#define TABLE_SPOTS_H

#include "table/digest.h"

/*
 * Chooses where to read the keys of each length, so that those differ in x. False if it finds no
 * such places. `digits` is room for one a key.
 */
bool spots_choose(struct digest *digest, const struct keyset *set, struct digits *digits);

#endif
