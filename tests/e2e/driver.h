/* What the drivers share: the keys of keys.hex, and a way to fail. */
#ifndef E2E_DRIVER_H
#define E2E_DRIVER_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The tables come before this, and get no such leave. */
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#pragma GCC diagnostic ignored "-Wzero-as-null-pointer-constant"
#endif

struct key {
    char *bytes;
    size_t length;
};

static struct key keys[40000];
static int key_count;

static inline void require(int condition, const char *table, const char *what)
{
    if (!condition) {
        fprintf(stderr, "%s: %s\n", table, what);
        exit(1);
    }
}

static inline int hex_digit(char c)
{
    return c <= '9' ? c - '0' : c - 'a' + 10;
}

/* A copy on the heap with `padding` bytes of junk after it, and no other room. NULL if empty. */
static inline char *exact_copy(const char *bytes, size_t length, size_t padding)
{
    if (length == 0 && padding == 0)
        return NULL;
    char *copy = (char *)malloc(length + padding);
    if (copy == NULL)
        abort();
#ifndef FRESH_PADDING /* which MemorySanitizer watches */
    static unsigned char junk;
    memset(copy + length, junk += 37, padding);
#endif
    if (length > 0)
        memcpy(copy, bytes, length);
    return copy;
}

static inline void load_keys(void)
{
    static char line[2 * 65536 + 2];
    FILE *file = fopen("keys.hex", "r");
    require(file != NULL, "driver", "cannot read keys.hex");
    while (fgets(line, sizeof line, file)) {
        const size_t length = strlen(line) / 2;
        for (size_t i = 0; i < length; i++)
            line[i] = (char)(hex_digit(line[2 * i]) << 4 | hex_digit(line[2 * i + 1]));
        keys[key_count].bytes = exact_copy(line, length, 1);
        keys[key_count++].length = length;
    }
    fclose(file);
}

static inline uint64_t key_number(int position)
{
    uint64_t number = 0;
    for (size_t i = 0; i < keys[position].length; i++)
        number = number << 8 | (unsigned char)keys[position].bytes[i];
    return number;
}

/* Every key is looked up, but in a large set only every so many get the search for near misses. */
static inline int key_stride(void)
{
    return key_count > 5000 ? 1999 : 1;
}

/* Calls `probe` on the key shortened, lengthened, and with each byte changed. */
static inline void near_misses(const struct key *key, void (*probe)(const char *, size_t))
{
    static const unsigned char flips[] = {0x01, 0x20, 0x80};
    static char s[65536 + 2];
    const size_t length = key->length, step = length > 200 ? length / 20 : 1;
    s[0] = s[length + 1] = 'a';
    memcpy(s + 1, key->bytes, length);
    for (size_t i = 0; i < length; i += step) {
        probe(s + 1, i);
        probe(s + 1 + length - i, i);
        for (size_t flip = 0; flip < sizeof flips; flip++) {
            s[1 + i] = (char)(key->bytes[i] ^ flips[flip]);
            probe(s + 1, length);
        }
        s[1 + i] = key->bytes[i];
    }
    probe(s + 1, length);
    probe(s, length + 1);
    probe(s + 1, length + 1);
    s[length + 1] = '\0';
    probe(s + 1, length + 1);
}

#endif
