/*
 * Prints what the table in table.c answers for the keys of keys.hex and their near misses. Built
 * against gperf's table and against ours, it must print the same. The macros describe the table.
 */
#include "../e2e/driver.h"

#include "prelude.h"
#include "table.c" // NOLINT(bugprone-suspicious-include)

#ifndef LOOKUP
#define LOOKUP in_word_set
#endif
#if defined(BARE)
#define ENTRY const char
#elif defined(WRITABLE)
#define ENTRY struct kw
#elif !defined(ENTRY)
#define ENTRY const struct kw
#endif
#ifndef CONSTANT
#define CONSTANT(name) name
#endif
#ifndef NAME
#define NAME(entry) ((entry)->name)
#endif
#ifndef NUMBER
#define NUMBER(entry) ((entry)->number)
#endif

static void probe(const char *s, size_t len)
{
#ifndef BINARY
    if (memchr(s, '\0', len))
        return;
#endif
    char *key = exact_copy(s, len, 1);
    key[len] = '\0';
    if (!LOOKUP(key, len)) {
        puts("-");
    } else {
        ENTRY *entry = LOOKUP(key, len);
#ifdef WRITABLE
        NUMBER(entry) += 100;
#endif
#ifdef BARE
        printf("%s\n", entry);
#else
        printf("%s %d\n", NAME(entry), (int)NUMBER(entry));
#endif
    }
    free(key);
}

/* Lines that start with "word" are sorted before they are compared. */
static void walk(void)
{
#ifdef WORDLIST
    for (size_t i = 0; i < sizeof WORDLIST / sizeof *WORDLIST; i++) {
#ifdef OFFSETS
        const int is_empty = WORDLIST[i].name < 0;
#else
        const int is_empty = !NAME(&WORDLIST[i]) || !*NAME(&WORDLIST[i]);
#endif
        if (!is_empty)
            printf("word %s %d\n", NAME(&WORDLIST[i]), (int)NUMBER(&WORDLIST[i]));
#ifdef LENGTHS
        if (!is_empty)
            printf("word %s has %d bytes\n", NAME(&WORDLIST[i]), (int)LENGTHS[i]);
#endif
    }
#endif
}

int main(void)
{
    load_keys();
    for (int i = 0; i < key_count; i++)
        near_misses(&keys[i], probe);
    walk();
#ifndef LOCAL_CONSTANTS
    printf("%d keywords of %d to %d bytes\n", CONSTANT(TOTAL_KEYWORDS), CONSTANT(MIN_WORD_LENGTH),
           CONSTANT(MAX_WORD_LENGTH));
#endif
#ifdef TRAILER
    printf("trailer %d\n", after_the_table());
#endif
    return 0;
}
