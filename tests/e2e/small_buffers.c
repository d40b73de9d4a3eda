/*
 * Calls every function of table.c on buffers of SIZE bytes and on a short literal, for a compiler to
 * inline. No load that the lengths rule out may draw a warning. FLATTEN inlines all that can be.
 */
#include "table.c" // NOLINT(bugprone-suspicious-include)

#include "fks_dict.h"

#ifdef FLATTEN
#define CALLER(name, parameters)                                                                   \
    int name parameters;                                                                           \
    __attribute__((flatten)) int name parameters
#else
#define CALLER(name, parameters)                                                                   \
    int name parameters;                                                                           \
    int name parameters
#endif

/* Writes a string that fits, and returns its length. */
size_t fill(char *buffer, size_t size);

extern struct fks_dict dict;
extern struct fks_dict_entry *entry;
extern size_t length;

/* The call sees s and len in each way that a compiler can know something of them. */
#define CALLERS(name, padding, call)                                                               \
    CALLER(name##_on_the_stack, (void))                                                            \
    {                                                                                              \
        char s[SIZE + (padding)];                                                                  \
        const size_t len = fill(s, SIZE);                                                          \
        (void)len;                                                                                 \
        return call;                                                                               \
    }                                                                                              \
    CALLER(name##_whole, (void))                                                                   \
    {                                                                                              \
        char s[SIZE + (padding)];                                                                  \
        const size_t len = SIZE;                                                                   \
        fill(s, len);                                                                              \
        return call;                                                                               \
    }                                                                                              \
    CALLER(name##_constant, (size_t len))                                                          \
    {                                                                                              \
        static const char s[SIZE + (padding)] = {SIZE > 1 ? 'i' : 0};                              \
        (void)len;                                                                                 \
        return call;                                                                               \
    }                                                                                              \
    CALLER(name##_literal, (void))                                                                 \
    {                                                                                              \
        const char *const s = (padding) ? "if\0               " : "if";                            \
        const size_t len = 2;                                                                      \
        (void)len;                                                                                 \
        return call;                                                                               \
    }

#ifdef DICTIONARY
CALLERS(find, 0, fks_dict_find(&dict, s, len) != NULL)
CALLERS(insert, 0, fks_dict_insert(&dict, s, len, &entry) == FKS_DICT_ADDED)
CALLERS(erase, 0, fks_dict_delete(&dict, s, len))
#endif
#if defined(PADDED) || defined(SAFE)
CALLERS(padded, FKS_PADDING, kw_lookup_padded(s, len))
CALLERS(scan, 0, kw_value_at(kw_scan(s, len, &length)))
CALLERS(word, 0, kw_word_length(s, len) > 1)
CALLERS(prefix, 0, kw_prefix(s, len, &length))
CALLERS(prefix_str, 0, kw_prefix_str(s, &length))
#endif
#if defined(LOOKUP) || defined(SAFE)
CALLERS(lookup, 0, kw_key(kw_lookup(s, len)) != NULL)
#endif
#ifdef SAFE
CALLERS(value, 0, kw_value(s, len))
CALLERS(find, 0, kw_find(s, len) != NULL)
CALLERS(lookup_str, 0, kw_lookup_str(s))
CALLERS(scan_str, 0, kw_scan_str(s, &length))
#endif
