/* The C library's binary search, over the rows of words.h sorted at start-up. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

int peer_lookup(const char *s, size_t len);

static struct row {
    const char *text;
    size_t length;
    int position;
} rows[] = {
#include "words.h"
};

static int compare(const void *left, const void *right)
{
    const struct row *a = left, *b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    return IGNORES_CASE ? strncasecmp(a->text, b->text, a->length)
                        : memcmp(a->text, b->text, a->length);
}

__attribute__((constructor)) static void sort(void)
{
    qsort(rows, sizeof rows / sizeof *rows, sizeof *rows, compare);
}

int peer_lookup(const char *s, size_t len)
{
    const struct row wanted = {s, len, 0};
    const struct row *row =
        bsearch(&wanted, rows, sizeof rows / sizeof *rows, sizeof *rows, compare);
    return row ? row->position : -1;
}
