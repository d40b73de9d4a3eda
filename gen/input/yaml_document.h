#ifndef INPUT_YAML_DOCUMENT_H
#define INPUT_YAML_DOCUMENT_H

#include "input/keyset.h"

/* Reads a YAML input. False if its settings are in doubt, so that keywords cannot be judged by them. */
bool yaml_read_document(struct keyset *set, struct source *source);

#endif
