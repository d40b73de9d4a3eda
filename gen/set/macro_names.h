/* The macros without parameters that standard C, POSIX and the usual compilers define. */
#ifndef SET_MACRO_NAMES_H
#define SET_MACRO_NAMES_H

struct macro_group {
    const char *origin; /* follows "a macro" in a message */
    const char *names;  /* with a space on both sides of each */
};

/* Those of <limits.h>, and among them the limits of C99's integer types. */
extern const char macro_limits[], macro_integer_limits[];

/* Ends with a group of NULLs. */
extern const struct macro_group macro_groups[];

#endif
