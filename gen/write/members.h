/* The members of a struct, as its template states them. */
#ifndef WRITE_MEMBERS_H
#define WRITE_MEMBERS_H

#include "base/text.h"

struct member_list {
    struct {
        const char *name;
        size_t count; /* of an array's elements; 0 for a scalar */
    } of[16];
    size_t count;
    size_t size; /* of the struct, on a machine that aligns each number to its size */
};

/* Reads the first "struct TAG {" of the C. A type is uintN_t, or struct fks_pair. */
struct member_list members_of(const char *code, const char *tag);

#endif
