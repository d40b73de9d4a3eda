/* For the callers in this folder. Each is compiled as C and as C++, with TABLE naming its table. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include TABLE

#define EXPECT(condition)                                                                          \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

/* A literal and its length. */
#define KEY(literal) (literal), sizeof(literal) - 1
