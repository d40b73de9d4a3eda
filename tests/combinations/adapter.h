/*
 * Included after each table, to define NAME(subject). It takes these macros, and forgets them:
 *
 *   NAME(x), UPPER(x)   x with the table's prefix
 *   HAS_lookup, ...     the functions and the optional constants that the table should have
 *   KEY_TYPE            for integer keys
 *   TEXT(s, len)        the text in the table's units
 *   DECODE              the function below that turns a value into its number
 *   LAST_ID             the last enumerator, if there is one
 *
 * A name that the table should leave to its user is defined here, so that a stray one clashes.
 */
#pragma GCC diagnostic push
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#endif

#ifndef COMBINATIONS_ADAPTER_H
#define COMBINATIONS_ADAPTER_H

#include "subject.h"
#include "values.h"

#include <stdlib.h>
#include <string.h>

/* The result lasts until the next call, and has no room around it. */
static inline const uint16_t *widen(const char *s, size_t len)
{
    static uint16_t *units;
    free(units);
    units = (uint16_t *)malloc(len * sizeof *units + (len == 0));
    for (size_t i = 0; units && i < len; i++)
        units[i] = unit_of((unsigned char)s[i]);
    return units;
}

static inline int of_int(int value)
{
    return value;
}

static inline int of_string(const char *value)
{
    char *end;
    return value ? (int)strtol(value, &end, 10) : 0;
}

static inline int of_pair(struct pair value)
{
    return value.twice == 2 * value.number ? value.number : -1;
}
#endif

#ifdef KEY_TYPE
#define ARGUMENTS (KEY_TYPE) query.number
#else
#define ARGUMENTS TEXT(query.s, query.len), query.len
#endif

#ifdef HAS_lookup
static int NAME(adapted_lookup)(struct query query)
{
    return NAME(lookup)(ARGUMENTS);
}
#else
typedef int NAME(lookup);
#endif

#ifdef HAS_candidate
static int NAME(adapted_candidate)(struct query query)
{
    return NAME(candidate)(ARGUMENTS);
}
#else
typedef int NAME(candidate);
#endif

#ifdef HAS_key
static struct query NAME(adapted_key)(int position)
{
#ifdef KEY_TYPE
    const struct query key = {"", 0, (uint64_t)NAME(key)(position)};
#else
    const struct query key = {NAME(key)(position), NAME(key_length)(position), 0};
#endif
    return key;
}
#else
typedef int NAME(key), NAME(key_length);
#endif

#ifdef HAS_value
static int NAME(adapted_value)(struct query query)
{
    return DECODE(NAME(value)(ARGUMENTS));
}

#ifdef HAS_ARRAYS
static int NAME(adapted_values)(size_t index)
{
    return DECODE(NAME(values)[index]);
}
#endif
#else
typedef int NAME(value);
#endif
#if !defined(HAS_value) || !defined(HAS_ARRAYS)
typedef int NAME(values);
#endif

#ifdef HAS_value_at
static int NAME(adapted_value_at)(int position)
{
    return DECODE(NAME(value_at)(position));
}
#else
typedef int NAME(value_at);
#endif

#if defined(HAS_find) || defined(HAS_find_at)
static int NAME(rank_of)(const struct NAME(entry) * entry)
{
    if (!entry)
        return 0;
    const int rank = of_pair(entry->rank);
#if defined(HAS_find) && defined(HAS_ARRAYS)
    if (entry - NAME(entries) != rank - 1)
        return -1;
#endif
    return strcmp(entry->parity, rank % 2 ? "even" : "odd") == 0 ? rank : -1;
}
#endif

#ifdef HAS_find
static int NAME(adapted_find)(struct query query)
{
    return NAME(rank_of)(NAME(find)(ARGUMENTS));
}
#else
typedef int NAME(find);
#endif
#if !defined(HAS_find) || !defined(HAS_ARRAYS)
typedef int NAME(entries);
#endif

#ifdef HAS_find_at
static int NAME(adapted_find_at)(int position)
{
    return NAME(rank_of)(NAME(find_at)(position));
}
#else
typedef int NAME(find_at);
#endif

#ifdef HAS_lookup_str
static int NAME(adapted_lookup_str)(const char *s)
{
    return NAME(lookup_str)(TEXT(s, strlen(s) + 1));
}
#else
typedef int NAME(lookup_str);
#endif

#ifdef HAS_word_length
static size_t NAME(adapted_word_length)(const char *s, size_t len)
{
    return NAME(word_length)(TEXT(s, len), len);
}
#else
typedef int NAME(word_length);
#endif

#ifdef HAS_scan
static int NAME(adapted_scan)(const char *s, size_t len, size_t *length)
{
    return NAME(scan)(TEXT(s, len), len, length);
}
#else
typedef int NAME(scan);
#endif

#ifdef HAS_scan_str
static int NAME(adapted_scan_str)(const char *s, size_t *length)
{
    return NAME(scan_str)(TEXT(s, strlen(s) + 1), length);
}
#else
typedef int NAME(scan_str);
#endif

#ifndef HAS_lookup_padded
typedef int NAME(lookup_padded);
#endif
#ifndef HAS_position_of
typedef int NAME(position_of);
#endif
#ifndef HAS_scan_padded
typedef int NAME(scan_padded);
#endif
#ifndef HAS_prefix
typedef int NAME(prefix);
#endif
#ifndef HAS_prefix_str
typedef int NAME(prefix_str);
#endif
#ifndef HAS_FIRST_POSITION
enum { UPPER(FIRST_POSITION) };
#endif
#ifndef HAS_NOT_FOUND
enum { UPPER(NOT_FOUND) };
#endif

static const struct subject *NAME(subject)(void)
{
    static struct subject subject;
    subject.count = UPPER(COUNT);
    subject.first_position = UPPER(FIRST_POSITION);
    subject.not_found = UPPER(NOT_FOUND);
#ifndef KEY_TYPE
    subject.min_length = UPPER(MIN_LENGTH);
    subject.max_length = UPPER(MAX_LENGTH);
#endif
#ifdef LAST_ID
    subject.first_id = UPPER(K0);
    subject.last_id = LAST_ID;
#endif
#ifdef HAS_lookup
    subject.lookup = NAME(adapted_lookup);
#endif
#ifdef HAS_candidate
    subject.candidate = NAME(adapted_candidate);
#endif
#ifdef HAS_lookup_padded
    subject.lookup_padded = NAME(lookup_padded);
#endif
#ifdef HAS_key
    subject.key = NAME(adapted_key);
#endif
#ifdef HAS_value
    subject.value = NAME(adapted_value);
#endif
#if defined(HAS_value) && defined(HAS_ARRAYS)
    subject.values = NAME(adapted_values);
#endif
#ifdef HAS_value_at
    subject.value_at = NAME(adapted_value_at);
#endif
#ifdef HAS_find
    subject.find = NAME(adapted_find);
#endif
#ifdef HAS_lookup_str
    subject.lookup_str = NAME(adapted_lookup_str);
#endif
#ifdef HAS_scan
    subject.scan = NAME(adapted_scan);
#endif
#ifdef HAS_prefix
    subject.prefix = NAME(prefix);
#endif
#ifdef HAS_word_length
    subject.word_length = NAME(adapted_word_length);
#endif
#ifdef HAS_scan_str
    subject.scan_str = NAME(adapted_scan_str);
#endif
#ifdef HAS_prefix_str
    subject.prefix_str = NAME(prefix_str);
#endif
#ifdef HAS_find_at
    subject.find_at = NAME(adapted_find_at);
#endif
#ifdef HAS_position_of
    subject.position_of = NAME(position_of);
#endif
#ifdef HAS_scan_padded
    subject.scan_padded = NAME(scan_padded);
#endif
    return &subject;
}

#pragma GCC diagnostic pop

#undef NAME
#undef UPPER
#undef KEY_TYPE
#undef DECODE
#undef LAST_ID
#undef ARGUMENTS
#undef HAS_FIRST_POSITION
#undef HAS_NOT_FOUND
#undef HAS_ARRAYS
#undef HAS_candidate
#undef HAS_lookup
#undef HAS_lookup_padded
#undef HAS_key
#undef HAS_value
#undef HAS_find
#undef HAS_lookup_str
#undef HAS_scan
#undef HAS_prefix
#undef HAS_value_at
#undef HAS_word_length
#undef HAS_scan_str
#undef HAS_prefix_str
#undef HAS_find_at
#undef HAS_position_of
#undef HAS_scan_padded
#undef TEXT
