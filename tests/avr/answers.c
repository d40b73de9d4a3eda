/*
 * Holds every table of tables.h to a linear search of keys.h, on an AVR, as C or as C++.
 * With HAS_KEY the tables have kw_key, and with HAS_PREFIX kw_prefix.
 */
#include "tables.h"

#include "board.h"

#include <stdbool.h>
#include <string.h>

#ifdef KEYS_IN_RAM
#undef PROGMEM
#undef pgm_read_byte
#define PROGMEM
#define memcpy_P memcpy
#define pgm_read_byte(address) (*(address))
#endif

/* Each key's length, and then its bytes. An integer's come highest first. */
static const unsigned char keys[] PROGMEM = {
#include "keys.h"
};

enum { LONGEST = 255, NEAR_MISS_BYTES = 400 };

static uint32_t probes, wrong;

static int lower(int c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

struct match {
    int position;
    size_t length;
};

/* The longest key that the text starts with. */
static struct match search(const char *s, size_t len, bool ignores_case)
{
    struct match best = {-1, 0};
    int position = 0;
    for (const unsigned char *key = keys; key < keys + sizeof keys; position++) {
        const size_t length = pgm_read_byte(key++);
        size_t same = 0;
        for (; same < length && length <= len; same++) {
            const int ours = pgm_read_byte(key + same), theirs = s[same] & 0xff;
            if (ours != theirs && (!ignores_case || lower(ours) != lower(theirs)))
                break;
        }
        if (same == length && (best.position < 0 || length > best.length))
            best.position = position, best.length = length;
        key += length;
    }
    return best;
}

#ifdef KEY_TYPE
static KEY_TYPE number(const char *s)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < sizeof bits; i++)
        bits = bits << 8 | (unsigned char)s[i];
    return (KEY_TYPE)bits;
}

/* Whether the bytes are those of a number of the key's type. */
static bool can_ask(const char *s, size_t len)
{
    uint64_t bits = len == sizeof bits ? (uint64_t)number(s) : 0;
    for (size_t i = len; i > 0; i--, bits >>= 8) {
        if ((bits & 0xff) != (unsigned char)s[i - 1])
            return false;
    }
    return len == sizeof bits;
}
#define LOOKUP(name) name##_lookup(number(s))
#define SPELLS(name) (name##_key(position) == number(s))
#else
#define can_ask(s, len) true
#define LOOKUP(name) name##_lookup(s, len)
/* memcmp reads RAM, so this fails for a pointer into flash. */
#define SPELLS(name)                                                                               \
    (name##_key_length(position) == len && memcmp(name##_key(position), s, len) == 0)
#endif

static void probe(const char *s, size_t len)
{
    if (!can_ask(s, len))
        return;
    const struct match matches[2] = {search(s, len, false), search(s, len, true)};
    probes++;
#define TABLE(name, NAME, ignores_case)                                                            \
    wrong += LOOKUP(name) !=                                                                       \
             (matches[ignores_case].length == len ? matches[ignores_case].position : -1);
    TABLES
#undef TABLE
#ifdef HAS_PREFIX
    size_t length;
#define TABLE(name, NAME, ignores_case)                                                            \
    wrong += name##_prefix(s, len, &length) != matches[ignores_case].position;                     \
    wrong += length != matches[ignores_case].length;
    TABLES
#undef TABLE
#endif
}

static void near_misses(char *s, size_t len)
{
    static const char flips[] = "\x01\x20\x80";
    for (size_t i = 0; i < len; i++) {
        probe(s, i);
        for (const char *flip = flips; *flip; flip++) {
            s[i] = (char)(s[i] ^ *flip);
            probe(s, len);
            s[i] = (char)(s[i] ^ *flip);
        }
    }
    probe(s, len + 1);
    probe(s, len + 256);
}

int main(void)
{
    static char s[LONGEST + 256];
    const int stride = 1 + (int)(sizeof keys / NEAR_MISS_BYTES * (sizeof keys / NEAR_MISS_BYTES));
    int position = 0;
    for (const unsigned char *key = keys; key < keys + sizeof keys; position++) {
        const size_t len = pgm_read_byte(key++);
        memcpy_P(s, key, len);
        key += len;
#ifdef HAS_KEY
#define TABLE(name, NAME, ignores_case) wrong += LOOKUP(name) != position || !SPELLS(name);
#else
#define TABLE(name, NAME, ignores_case) wrong += LOOKUP(name) != position;
#endif
        TABLES
        if (position % stride == 0)
            near_misses(s, len);
    }
    board_report("keys", (uint32_t)position);
    board_report("probes", probes);
    board_report("wrong", wrong);
    board_stop();
    return 0;
}
