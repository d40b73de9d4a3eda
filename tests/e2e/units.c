/* Holds every 16-bit table of tables.h to a linear search of keys.hex, which is UTF-16BE. */
#include "tables.h"

#include "driver.h"

enum { LONGEST = 2200 };

struct table {
    const char *name;
    int ignores_case;
    size_t shortest, longest;
    int (*lookup)(const uint16_t *, size_t);
};

#define TABLE(name, NAME, ignores_case)                                                            \
    {#name, ignores_case, NAME##_MIN_LENGTH, NAME##_MAX_LENGTH, name##_lookup},

static const struct table tables[] = {TABLES};
static const struct table *const end = tables + sizeof tables / sizeof *tables;

static uint16_t unit_of(const struct key *key, size_t i)
{
    return (uint16_t)((unsigned char)key->bytes[2 * i] << 8 | (unsigned char)key->bytes[2 * i + 1]);
}

static int lower(uint16_t unit)
{
    return unit >= 'A' && unit <= 'Z' ? unit - 'A' + 'a' : unit;
}

static int search(const uint16_t *s, size_t len, int ignores_case)
{
    for (int i = 0; i < key_count; i++) {
        size_t same = 0;
        while (keys[i].length == 2 * len && same < len &&
               (ignores_case ? lower(unit_of(&keys[i], same)) == lower(s[same])
                             : unit_of(&keys[i], same) == s[same]))
            same++;
        if (keys[i].length == 2 * len && same == len)
            return i;
    }
    return -1;
}

/* The text ends its block on the heap, and starts at each alignment in turn. */
static void probe(const uint16_t *s, size_t len)
{
    static size_t turn;
    const size_t skip = turn++ % 4;
    const int answers[] = {search(s, len, 0), search(s, len, 1)};
    uint16_t *block = (uint16_t *)malloc((skip + len) * sizeof *s + (skip + len == 0));
    require(block != NULL, "driver", "out of memory");
    memcpy(block + skip, s, len * sizeof *s);
    for (const struct table *table = tables; table < end; table++)
        require(table->lookup(block + skip, len) == answers[table->ignores_case], table->name,
                "wrong answer");
    free(block);
}

/* The changes give the other case, and units that share either byte with the key's. */
static void probe_near(const struct key *key)
{
    static const uint16_t flips[] = {0x0001, 0x0020, 0x0100, 0x0120, 0x2000, 0x8000};
    static uint16_t s[LONGEST + 1];
    const size_t len = key->length / 2;
    for (size_t i = 0; i < len; i++)
        s[i] = unit_of(key, i);
    s[len] = 0;
    probe(s, len);
    probe(s, len + 1);
    for (size_t i = 0; i<len; i += len> 100 ? len / 7 : 1) {
        const uint16_t unit = s[i];
        probe(s, i);
        for (size_t flip = 0; flip < sizeof flips / sizeof *flips; flip++) {
            s[i] = unit ^ flips[flip];
            probe(s, len);
        }
        s[i] = (uint16_t)(unit << 8 | unit >> 8);
        probe(s, len);
        s[i] = unit;
    }
}

int main(void)
{
    size_t shortest = SIZE_MAX, longest = 0;
    load_keys();
    for (int i = 0; i < key_count; i++) {
        shortest = keys[i].length / 2 < shortest ? keys[i].length / 2 : shortest;
        longest = keys[i].length / 2 > longest ? keys[i].length / 2 : longest;
        if (i % (1 + key_count / 200) == 0)
            probe_near(&keys[i]);
    }
    for (const struct table *table = tables; table < end; table++)
        require(table->shortest == shortest && table->longest == longest, table->name,
                "wrong constants");
    return 0;
}
