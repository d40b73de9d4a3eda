/* JSON is YAML, but for one thing that JSON writers do by default. */
#ifndef READ_JSON_H
#define READ_JSON_H

#include "base/base.h"

/*
 * Rewrites each escaped surrogate pair as YAML's one \U escape, for as long as the text reads as
 * JSON. Spaces after the string make up the length, so that what follows keeps its place.
 */
void json_join_surrogates(struct text *text);

#endif
