/*
 * Holds a lexer's functions to plain byte loops, on the tables of scan_tables.sh.
 * Each text is tried after a guard page, before one, and on the heap with no room around it.
 */
#include "scan_tables.h"

#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum { VECTOR = 16, TAIL = 2 * VECTOR + 2, LONGEST_TEXT = 320 };
enum { FIRST_VALUE = 1000, DEFAULT_VALUE = -7 };

struct table {
    const char *name;
    int (*scan)(const char *s, size_t len, size_t *length);
    int (*prefix)(const char *s, size_t len, size_t *length);
    size_t (*word_length)(const char *s, size_t len);
    int (*prefix_str)(const char *s, size_t *length);
    int (*value_at)(int position);
    int (*scan_padded)(const char *s, size_t *length);
    int (*scan_str)(const char *s, size_t *length); /* NULL, like the next, in a padded table */
    int (*lookup_str)(const char *s);
    bool ignore_case, whole_words;
    const char *word, *word_start;
};

struct answer {
    int position;
    size_t length;
};

#define SAFE(name) name##_scan_str, name##_lookup_str
#define PADDED(name) NULL, NULL
#define TABLE(name, kind, ...)                                                                     \
    {#name,           name##_scan,        name##_prefix, name##_word_length, name##_prefix_str,    \
     name##_value_at, name##_scan_padded, kind(name),    __VA_ARGS__},
static const struct table tables[] = {TABLES};
static const char *const keywords[] = {KEYWORDS};

static const struct table *table;
static char *page_start, *page_end;

static void require(bool condition, const char *what, const char *s, size_t len)
{
    if (condition)
        return;
    fprintf(stderr, "%s: %s is wrong for the %zu bytes", table->name, what, len);
    for (size_t i = 0; i < len; i++)
        fprintf(stderr, " %02x", (unsigned)(unsigned char)s[i]);
    fputc('\n', stderr);
    exit(1);
}

static void map_guarded_page(void)
{
    const size_t size = (size_t)sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 3 * size, PROT_NONE, MAP_PRIVATE, open("/dev/zero", O_RDONLY), 0);
    if (pages == MAP_FAILED || mprotect(pages + size, size, PROT_READ | PROT_WRITE) != 0) {
        perror("cannot map a guarded page");
        exit(2);
    }
    page_start = pages + size;
    page_end = page_start + size;
}

static bool is_in(char c, const char *ranges)
{
    for (; *ranges; ranges += 2) {
        if ((unsigned char)c >= (unsigned char)ranges[0] &&
            (unsigned char)c <= (unsigned char)ranges[1])
            return true;
    }
    return false;
}

static bool is_word(char c)
{
    return is_in(c, table->word);
}

static int fold(char c)
{
    return table->ignore_case && c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static struct answer bytewise_prefix(const char *s, size_t len)
{
    struct answer best = {-1, 0};
    for (size_t k = 0; k < COUNT_OF(keywords); k++) {
        size_t n = 0;
        while (n < len && keywords[k][n] != '\0' && fold(s[n]) == fold(keywords[k][n]))
            n++;
        if (keywords[k][n] != '\0' || n <= best.length)
            continue;
        if (!table->whole_words || n == len || !is_word(s[n - 1]) || !is_word(s[n]))
            best = (struct answer){(int)k, n};
    }
    return best;
}

static int bytewise_lookup(const char *s, size_t len)
{
    const struct answer longest = bytewise_prefix(s, len);
    return longest.length == len ? longest.position : -1;
}

static struct answer bytewise_scan(const char *s, size_t len)
{
    size_t n = 0;
    while (n < len && is_in(s[n], n == 0 ? table->word_start : table->word))
        n++;
    return (struct answer){bytewise_lookup(s, n), n};
}

static void probe_at(const char *s, size_t len, struct answer scan, struct answer prefix)
{
    size_t length = SIZE_MAX;
    require(table->scan(s, len, &length) == scan.position && length == scan.length, "scan", s, len);
    length = SIZE_MAX;
    require(table->prefix(s, len, &length) == prefix.position && length == prefix.length, "prefix",
            s, len);
    require(table->word_length(s, len) == scan.length, "word_length", s, len);
}

/* A NUL inside the text ends both a word and a match, as the terminator does. */
static void probe_string(const char *s, size_t len, struct answer scan, struct answer prefix)
{
    size_t length = SIZE_MAX;
    require(table->prefix_str(s, &length) == prefix.position && length == prefix.length,
            "prefix_str", s, len);
    length = SIZE_MAX;
    require(!table->scan_str ||
                (table->scan_str(s, &length) == scan.position && length == scan.length),
            "scan_str", s, len);
}

/* The padding is all word bytes, and ends at a guard page. */
static void probe_padded(const char *text, size_t len, struct answer scan)
{
    char *const places[] = {page_start, page_end - FKS_PADDING - len - 1};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        size_t length = SIZE_MAX;
        memcpy(places[i], text, len);
        places[i][len] = '\0';
        memset(places[i] + len + 1, *table->word, FKS_PADDING);
        require(table->scan_padded(places[i], &length) == scan.position && length == scan.length,
                "scan_padded", text, len);
    }
}

static void probe(const char *text, size_t len)
{
    const struct answer scan = bytewise_scan(text, len), prefix = bytewise_prefix(text, len);
    probe_at(memcpy(page_start, text, len), len, scan, prefix);
    probe_at(memcpy(page_end - len, text, len), len, scan, prefix);
    char *heap = len > 0 ? malloc(len) : NULL;
    probe_at(heap ? memcpy(heap, text, len) : NULL, len, scan, prefix);
    free(heap);
    probe_padded(text, len, scan);
    page_end[-1] = '\0';
    probe_string(memcpy(page_end - len - 1, text, len), len, scan, prefix);
}

/* The word, one byte, and then more of `filler`, with the text's end at each place from `start`. */
static void probe_ends(const char *word, size_t length, char next, char filler, size_t start)
{
    char text[LONGEST_TEXT + TAIL];
    memcpy(text, word, length);
    memset(text + length, filler, TAIL);
    text[length] = next;
    for (size_t len = start; len <= length + TAIL; len++)
        probe(text, len);
}

static void check_keyword(const char *keyword)
{
    const size_t length = strlen(keyword);
    char other_case[LONGEST_TEXT];
    for (size_t i = 0; i < length; i++)
        other_case[i] = (char)(keyword[i] ^ (i % 2 ? 0 : 0x20));
    for (const char *next = "\n a=\x80"; *next; next++)
        probe_ends(keyword, length, *next, 'a', 0);
    probe_ends(other_case, length, '\n', '\0', length);
}

static void check_runs(void)
{
    char text[LONGEST_TEXT], inside = '\0', outside = '\0';
    for (int byte = 0; byte < 256; byte++)
        *(is_word((char)byte) ? &inside : &outside) = (char)byte;
    memset(text, inside, sizeof text);
    for (size_t length = 0; length <= sizeof text; length += length < 80 ? 1 : 15)
        probe_ends(text, length, outside, inside, length);

    /* Each byte in each lane of the first two vectors, and in the bytes that follow them. */
    for (size_t at = 0; at < TAIL; at++) {
        for (int byte = 0; byte < 256; byte++) {
            text[at] = (char)byte;
            probe(text, TAIL);
        }
        text[at] = inside;
    }
}

/* No more than longest + 1 bytes of the string are readable, so a longer one has no terminator. */
static void check_string(const char *text, size_t len, size_t longest)
{
    const size_t size = len > longest ? longest + 1 : len + 1;
    char *const places[] = {page_start, page_end - size};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        memset(places[i], '\0', size);
        memcpy(places[i], text, len < size ? len : size);
        require(table->lookup_str(places[i]) == bytewise_lookup(text, len), "lookup_str", text,
                len);
    }
}

static void check_strings(void)
{
    size_t longest = 0;
    for (size_t k = 0; k < COUNT_OF(keywords); k++)
        longest = strlen(keywords[k]) > longest ? strlen(keywords[k]) : longest;
    for (size_t k = 0; k < COUNT_OF(keywords); k++) {
        char text[LONGEST_TEXT];
        memset(text, 'x', sizeof text);
        memcpy(text, keywords[k], strlen(keywords[k]));
        for (size_t len = 0; len <= longest + 2; len++)
            check_string(text, len, longest);
    }
}

static void check_values(void)
{
    const int count = (int)COUNT_OF(keywords);
    const int outside[] = {INT_MIN, -65536, -1, count, 256, 65536, INT_MAX};
    for (int k = 0; k < count; k++)
        require(table->value_at(k) == FIRST_VALUE + k, "value_at", keywords[k],
                strlen(keywords[k]));
    for (size_t i = 0; i < COUNT_OF(outside); i++)
        require(table->value_at(outside[i]) == DEFAULT_VALUE, "value_at", "", 0);
}

int main(void)
{
    map_guarded_page();
    for (table = tables; table < tables + COUNT_OF(tables); table++) {
        for (size_t k = 0; k < COUNT_OF(keywords); k++)
            check_keyword(keywords[k]);
        check_runs();
        check_values();
        if (table->lookup_str)
            check_strings();
    }
    return 0;
}
