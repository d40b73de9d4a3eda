#ifndef READ_YAML_DOCUMENT_H
#define READ_YAML_DOCUMENT_H

#include "set/set.h"

/* Reads a YAML input. False if its settings are in doubt, so that keywords cannot be judged by them. */
bool yaml_read_document(struct keyset *set, struct source *source);

#endif
