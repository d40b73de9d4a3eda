/* Holds the stand-in's table.c to a plain search of words.h, which compares by COMPARE. */
#include "table.c" // NOLINT(bugprone-suspicious-include)

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *const words[] = {
#include "words.h"
};
enum { WORD_COUNT = sizeof words / sizeof *words, MOST_BYTES = 100 };

/* The lookup gets a copy with no room around it. */
static void probe(const char *text, size_t length)
{
    const char *wanted = NULL;
    for (size_t i = 0; i < WORD_COUNT; i++) {
        if (strlen(words[i]) == length && COMPARE(words[i], text, length) == 0)
            wanted = words[i];
    }
    char *copy = length > 0 ? malloc(length) : NULL;
    if (copy)
        memcpy(copy, text, length);
    const char *found = in_word_set(copy, length);
    free(copy);
    if (!found != !wanted || (found && strcmp(found, wanted) != 0)) {
        printf("'%.*s' gives %s\n", (int)length, text, found ? found : "nothing");
        exit(1);
    }
}

int main(void)
{
    static const char flips[] = "\x01\x10\x20\x40\x80";
    for (size_t i = 0; i < WORD_COUNT; i++) {
        const size_t length = strlen(words[i]);
        char text[MOST_BYTES] = {0};
        memcpy(text, words[i], length);
        for (size_t at = 0; at <= length; at++) {
            probe(text, at + 1);
            for (const char *flip = flips; *flip; flip++) {
                text[at] = (char)(words[i][at] ^ *flip);
                probe(text, length);
            }
            text[at] = words[i][at];
        }
    }
    probe("", 0);
    return in_word_set(NULL, MAX_WORD_LENGTH + 1) != NULL; /* which must not be read */
}
