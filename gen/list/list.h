/* keywords_from: the keywords that stand in a file of the user's project. */
#ifndef LIST_LIST_H
#define LIST_LIST_H

#include "read/read.h"

/* The setting, as it was written. A part that is not given has no text, or no items. */
struct keywords_from {
    struct attribute file, after, before;
    struct attribute *rows, *skip, *except;
    bool only_words, copies_conditions;
    size_t only_place, conditions_place;
};

/* Reads the file that set->from names, as the source's second file. False after an error. */
bool list_read(struct keyset *set, struct source *source, const struct input_request *request);

#endif
