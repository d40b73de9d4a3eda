/* Holds every table of tables.h to a linear search of keys.hex. */
#include "tables.h"

#include "driver.h"

struct table {
    const char *name;
    int ignores_case, count;
    size_t shortest, longest;
    int (*lookup)(const char *, size_t), (*padded)(const char *, size_t);
    const char *(*key)(int);
    size_t (*key_length)(int);
};

#ifdef WITHOUT_KEYS
#define KEYS(name) NULL, NULL
#else
#define KEYS(name) name##_key, name##_key_length
#endif

#define TABLE(name, NAME, ignores_case)                                                            \
    {#name,         ignores_case,         NAME##_COUNT, NAME##_MIN_LENGTH, NAME##_MAX_LENGTH,      \
     name##_lookup, name##_lookup_padded, KEYS(name)},

static const struct table tables[] = {TABLES};
static const struct table *const end = tables + sizeof tables / sizeof *tables;

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static void expect(const char *s, size_t len, int position, int caseless_position)
{
    char *bare = exact_copy(s, len, 0), *padded = exact_copy(s, len, FKS_PADDING);
    for (const struct table *table = tables; table < end; table++) {
        const int answer = table->ignores_case ? caseless_position : position;
        require(!table->lookup || table->lookup(bare, len) == answer, table->name, "wrong answer");
        require(table->padded(padded, len) == answer, table->name, "wrong answer when padded");
    }
    free(bare);
    free(padded);
}

static void probe(const char *s, size_t len)
{
    for (int i = 0; i < key_count; i++) {
        size_t same = 0;
        if (keys[i].length != len)
            continue;
        while (same < len && lower(keys[i].bytes[same]) == lower(s[same]))
            same++;
        if (same == len) {
            expect(s, len, memcmp(keys[i].bytes, s, len) == 0 ? i : -1, i);
            return;
        }
    }
    expect(s, len, -1, -1);
}

/*
 * Texts of other lengths that are zeros or spaces but for the key's two ends, placed as a lookup might read
 * them. Where level one is the length, nothing but the table's shape keeps these from matching.
 */
static void impostors(const struct key *key)
{
    const size_t k = key->length >= 8   ? 8
                     : key->length >= 4 ? 4
                     : key->length >= 2 ? 2
                                        : key->length;
    const char *last = key->bytes + key->length;
    for (size_t len = 8; len <= 40; len++) {
        for (size_t mixed = 0; mixed <= 8; mixed++) {
            char s[40];
            memset(s, mixed == 8 ? ' ' : 0, sizeof s);
            memcpy(s, key->bytes, k);
            memcpy(s + len - (mixed % 8 == 0 ? k : 8), last - k, k);
            for (size_t size = 1; size < k; size *= 2) {
                for (size_t i = 0; i < size && (mixed & size); i++)
                    s[len - 8 + i] = (char)(s[len - 8 + i] ^ (last - size)[i]);
            }
            probe(s, len);
        }
    }
}

/* The key at both ends of a text whose length is the same in 8 bits. Few of these reach its slot. */
static void stretched(const struct key *key)
{
    static char s[9 * 256];
    for (size_t len = key->length + 256; key->length < 256 && len < sizeof s; len += 256) {
        memset(s, 0, len);
        memcpy(s, key->bytes, key->length);
        memcpy(s + len - key->length, key->bytes, key->length);
        if (len > tables[0].longest)
            expect(s, len, -1, -1);
    }
}

static void check_keys(const struct table *table)
{
    size_t shortest = key_count ? SIZE_MAX : 0, longest = 0;
    for (int i = 0; i < key_count; i++) {
        const size_t length = keys[i].length;
        require(table->key_length(i) == length && table->key(i)[length] == '\0' &&
                    memcmp(table->key(i), keys[i].bytes, length) == 0,
                table->name, "wrong key");
        shortest = length < shortest ? length : shortest;
        longest = length > longest ? length : longest;
    }
    require(table->count == key_count && table->shortest == shortest && table->longest == longest,
            table->name, "wrong constants");
    require(!table->key(-1) && !table->key(key_count) && table->key_length(-1) == 0 &&
                table->key_length(key_count) == 0,
            table->name, "a key out of range");
}

int main(void)
{
    static char stranger[70000];
    load_keys();
    for (const struct table *table = tables; table < end; table++)
        if (table->key)
            check_keys(table);
    for (int i = 0; i < key_count; i++)
        expect(keys[i].bytes, keys[i].length, i, i);
    for (int i = 0; i < key_count; i += key_stride())
        near_misses(&keys[i], probe);
    for (int i = 0; i < key_count && i < 4; i++)
        impostors(&keys[i]);
    for (int i = 0; i < key_count && i < 10000; i++)
        stretched(&keys[i]);

    /* Lengths that wrap round to the first key's in 5, 8 and 16 bits, and all the short ones. */
    if (key_count > 0 && keys[0].length < 256) {
        memcpy(stranger, keys[0].bytes, keys[0].length);
        probe(stranger, keys[0].length + 256);
        probe(stranger, keys[0].length + 65536);
    }
    for (size_t len = 0; len < 300; len++)
        probe(stranger, len);
    return 0;
}
