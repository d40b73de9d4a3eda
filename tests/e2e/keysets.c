/*
 * keysets KIND SEED
 * Writes a key set twice: keys.yaml for fksgen, and keys.hex for the drivers, one key a line.
 * No two strings are equal even if case is ignored. The kind "stdin" reads one key a line.
 */
#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 65535 };

static FILE *yaml, *hex;
static uint64_t seed, state;
static size_t count;
static char key[LONGEST + 1];

static uint64_t draw(uint64_t bound)
{
    state = state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (state >> 32) % bound;
}

static void add(const char *text, size_t length)
{
    fputs(count++ ? ",\n  \"" : "\n  \"", yaml);
    for (size_t i = 0; i < length; i++) {
        const unsigned char c = (unsigned char)text[i];
        fprintf(yaml, c < ' ' || c == '"' || c == '\\' || c == 0x7f ? "\\x%02x" : "%c", c);
        fprintf(hex, "%02x", c);
    }
    fputc('"', yaml);
    fputc('\n', hex);
}

static void add_string(const char *text)
{
    add(text, strlen(text));
}

static void add_number(uint64_t number, bool is_signed)
{
    const bool negative = is_signed && number > INT64_MAX;
    fprintf(yaml, count % 2 ? "%s\n  %s0x%" PRIx64 : "%s\n  %s%" PRIu64, count ? "," : "",
            negative ? "-" : "", negative ? 0 - number : number);
    fprintf(hex, "%016" PRIx64 "\n", number);
    count++;
}

static void none(void)
{
}

static void one(void)
{
    add_string("x");
}

static void empty_string(void)
{
    add_string("");
}

static void from_stdin(void)
{
    while (fgets(key, sizeof key, stdin))
        add(key, strcspn(key, "\n"));
}

/* Whatever could leave a literal or a comment, or pass for a template's marker or for YAML. */
static void hostile(void)
{
    static const char all[] =
        "\"|\\|\\\\|*/|/*|//|/*/|?\?/|?\?\?=|?\?)|\n|\\\n|\r|\t| |'|%s%n|$rows|"
        "kw_lookup|KW_COUNT|//@end|\n//@use api.c\n|true|null|~|no|007|1e3|"
        "caf\xc3\xa9|CAF\xc3\x89|\xe2\x80\xaex\xe2\x80\xac|\xf0\x9f\x98\x80|\x01"
        "7|\x7f|";
    for (const char *text = all; *text; text += strcspn(text, "|") + 1)
        add(text, strcspn(text, "|"));
    add("", 0);
    add("a\0b", 3);
    add("a\0"
        "1",
        3);
}

/* Every ASCII byte but the capitals, alone and in each part of a key: [ and { must stay apart. */
static void bytes(void)
{
    for (int c = 0; c < 0x80; c++) {
        for (size_t length = 1; length < 30 && (c < 'A' || c > 'Z'); length += 9) {
            memset(key, '=', length);
            key[length / 2] = (char)c;
            add(key, length);
        }
    }
}

static void runs(void)
{
    memset(key, 'a', 70);
    for (size_t length = 0; length < 70; length++) {
        add(key, length);
        add(key + 100, length + 1); /* NULs */
    }
}

static void differ_in_the_middle(size_t length, size_t step)
{
    for (size_t i = 8; i < length - 8; i += step) {
        memset(key, 'm', length);
        key[i] = 'n';
        add(key, length);
    }
}

static void middles(void)
{
    differ_in_the_middle(17, 1);
    differ_in_the_middle(32, 1);
    differ_in_the_middle(33, 1);
    differ_in_the_middle(100, 3);
}

static void long_keys(void)
{
    differ_in_the_middle(4000, 2000);
    differ_in_the_middle(4096, 2000);
    add_string("short");
}

static void longest_keys(void)
{
    differ_in_the_middle(LONGEST, LONGEST / 2);
}

/* Keys of one length, each of which differs from the first in one byte. */
static void differ_in_one_byte(size_t length)
{
    for (size_t changed = 0; changed <= length;
         changed += changed < 34 || changed + 18 > length ? 1 : 29) {
        for (size_t i = 0; i < length; i++)
            key[i] = (char)(i + 1 == changed ? '_' : 'a' + (int)(i % 23));
        add(key, length);
    }
}

/* Two keys of one length, which the cheapest digest tells apart. */
static void differ_at_the_start(size_t length)
{
    for (size_t i = 0; i < length; i++)
        key[i] = (char)('a' + i % 23);
    add(key, length);
    key[0] = 'Z';
    if (length > 0)
        add(key, length);
}

/* In these three the seed is a length: the only one, the longest, and the shortest. */
static void exactly(void)
{
    differ_in_one_byte(seed);
}

static void up_to(void)
{
    for (size_t length = seed > 40 ? seed - 2 : 1; length <= seed; length++)
        differ_at_the_start(length);
}

static void from(void)
{
    for (size_t length = seed; length <= seed + 9; length++)
        differ_at_the_start(length);
}

/* Lengths, alphabet and count all vary with the seed, and with them the code that is emitted. */
static void random_strings(void)
{
    static const char alphabet[] = "aB_1xYzQ[{@` ";
    static const size_t spreads[] = {1, 2, 4, 8, 14, 30, 50};
    static char taken[300][64];
    const size_t shortest = draw(10), spread = spreads[draw(7)], letters = 2 + draw(12);
    for (size_t tries = 1 + draw(1 + draw(300)); tries > 0; tries--) {
        const size_t length = shortest + draw(spread);
        for (size_t i = 0; i < length; i++)
            taken[count][i] = alphabet[draw(letters)];
        taken[count][length] = '\0';
        size_t twin = 0;
        while (strcmp(taken[twin], taken[count]) != 0)
            twin++;
        if (twin == count)
            add_string(taken[count]);
    }
}

/* As many keys as the seed says, of 1 to 24 bytes. */
static void numbered(void)
{
    for (size_t i = 0; i < seed; i++)
        add(key, (size_t)snprintf(key, 64, "%.*s%zx", (int)(i % 21), "the_start_of_a_keyword", i));
}

/* More keys than one 32-bit number tells apart. */
static void many_strings(void)
{
    for (size_t i = 0; i < 40000; i++)
        add(key, (size_t)snprintf(key, 64, i % 9 ? "k%zx" : "a long key: %zu, to its end", i));
}

static void add_integers(unsigned bits, bool is_signed)
{
    static const uint64_t primes[] = {UINT64_C(4294967291), UINT64_C(4294967311)};
    const uint64_t top = UINT64_C(1) << (bits - 1), highest = is_signed ? top - 1 : 2 * top - 1;
    add_number(0, is_signed);
    add_number(highest, is_signed);
    for (unsigned bit = 0; bit < bits; bit++)
        add_number(is_signed ? 0 - (UINT64_C(1) << bit) : UINT64_C(1) << bit, is_signed);
    for (uint64_t i = 2; i < 20; i++) {
        if (i / 2 * primes[i % 2] < highest)
            add_number(i / 2 * primes[i % 2], is_signed);
    }
}

static void add_dense(uint64_t lowest, bool is_signed)
{
    for (uint64_t i = 0; i < 400; i += 1 + draw(5))
        add_number(lowest + 399 - i, is_signed);
}

/*
 * KIND is a type, and after a hyphen: none, edges, low, high, many, or scattered, of which the seed
 * is the number.
 */
static bool integers(const char *kind)
{
    const bool is_signed = kind[0] == 'i';
    const unsigned bits = strstr(kind, "32") ? 32 : 64;
    const uint64_t top = UINT64_C(1) << (bits - 1);
    if (strstr(kind, "-edges"))
        add_integers(bits, is_signed);
    else if (strstr(kind, "-low"))
        add_dense(is_signed ? 0 - UINT64_C(200) : 0, is_signed);
    else if (strstr(kind, "-high"))
        add_dense((is_signed ? top : 2 * top) - 400, is_signed);
    for (uint64_t i = 0; i < 40000 && strstr(kind, "-many"); i++)
        add_number(i << (bits - 17) | draw(100), is_signed);
    for (uint64_t i = 0; i < seed && strstr(kind, "-scattered"); i++)
        add_number(draw(1 << 18) << 12 | i, is_signed);
    return count > 0 || strstr(kind, "-none");
}

static bool strings(const char *kind)
{
    static const struct {
        const char *name;
        void (*add_all)(void);
    } kinds[] = {{"none", none},
                 {"one", one},
                 {"empty-string", empty_string},
                 {"stdin", from_stdin},
                 {"hostile", hostile},
                 {"bytes", bytes},
                 {"runs", runs},
                 {"middles", middles},
                 {"long", long_keys},
                 {"longest", longest_keys},
                 {"exactly", exactly},
                 {"up-to", up_to},
                 {"from", from},
                 {"numbered", numbered},
                 {"random", random_strings},
                 {"many", many_strings}};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        if (strcmp(kinds[i].name, kind) == 0) {
            kinds[i].add_all();
            return true;
        }
    }
    return false;
}

int main(int argc, char **argv)
{
    yaml = fopen("keys.yaml", "w");
    hex = fopen("keys.hex", "w");
    if (argc != 3 || !yaml || !hex)
        return 2;
    const char *kind = argv[1];
    const bool is_integer = strstr(kind, "int") != NULL;
    seed = strtoull(argv[2], NULL, 10);
    state = seed * UINT64_C(0x9e3779b97f4a7c15);
    if (is_integer)
        fprintf(yaml, "key_type: %.*s\n", (int)strcspn(kind, "-"), kind);
    fputs("keywords: [", yaml);
    const bool known = is_integer ? integers(kind) : strings(kind);
    fputs("]\n", yaml);
    return known && fclose(yaml) == 0 && fclose(hex) == 0 ? 0 : 2;
}
