/* What the generator refuses to go past. docs/input.md lists these for users. */
#ifndef BASE_BOUNDS_H
#define BASE_BOUNDS_H

enum {
    LIMIT_FILE_MIB = 128,
    LIMIT_KEYS = 4000000,
    LIMIT_KEY_LENGTH = 65535, /* bytes; fks_dot's sum relies on it */
    LIMIT_NESTING = 16,
    LIMIT_FIELDS = 256,
    LIMIT_ITEMS = 256,       /* of a setting that is a list */
    LIMIT_NAME_LENGTH = 200, /* of a C identifier */
};

#endif
