/* Instantiates what the drivers leave out, with no help from a C library. */
#include "operators.c" // NOLINT(bugprone-suspicious-include)
#include "tables.h"

#ifdef KEY_TYPE
#define TABLE(name, NAME, ignores_case) sum += name##_lookup(FKS_CAST(KEY_TYPE, *s));
#else
#define TABLE(name, NAME, ignores_case) sum += name##_lookup(s, len) + name##_lookup_padded(s, len);
#endif

int use_all(const char *s, size_t len);

int use_all(const char *s, size_t len)
{
    int sum = op_lookup(s, len);
    TABLES
    return sum;
}
