/* What can be told of a user's C type from its spelling alone. */
#ifndef SET_TYPE_H
#define SET_TYPE_H

#include <stdbool.h>
#include <stddef.h>

enum type_kind {
    TYPE_STRING,    /* our own type, whose values are text */
    TYPE_TEXT,      /* takes a string literal: a pointer to char, an array of it, or a C++ string */
    TYPE_POINTER,   /* any other pointer */
    TYPE_CHARACTER, /* char, or one of its wide forms */
    TYPE_NUMBER,    /* any other arithmetic type, or an enum */
    TYPE_OTHER      /* a struct, an array, or a name that only the user's headers explain */
};

enum type_kind type_kind(const char *type);

/* Whether the type holds this word, and not just as a part of another. */
bool type_mentions(const char *type, const char *word);

/* Whether it could be a C++ class. */
bool type_may_be_class(const char *type);

/* Where a declared name goes: before "[2]" or ":3", and inside "(*)". */
size_t type_name_offset(const char *type);

/* Why a field, or else the values, cannot have this type, and the cure. NULL if they can. */
const char *type_refuse(const char *type, bool is_field);

#endif
