/* cmph's CHD function, loaded at start-up from MPH_FILE, and a comparison to turn strangers away. */
#include <cmph.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int peer_lookup(const char *s, size_t len);

static const struct row {
    const char *text;
    size_t length;
    int position;
} rows[] = {
#include "words.h"
};

enum { COUNT = sizeof rows / sizeof *rows };

static cmph_t *function;
static struct row by_hash[COUNT];

__attribute__((constructor)) static void load(void)
{
    FILE *file = fopen(MPH_FILE, "rb");
    if (!file)
        abort();
    function = cmph_load(file);
    fclose(file);
    for (size_t i = 0; i < COUNT; i++)
        by_hash[cmph_search(function, rows[i].text, (cmph_uint32)rows[i].length)] = rows[i];
}

int peer_lookup(const char *s, size_t len)
{
    const cmph_uint32 hash = cmph_search(function, s, (cmph_uint32)len);
    const struct row *row = &by_hash[hash < COUNT ? hash : 0];
    return row->length == len && memcmp(row->text, s, len) == 0 ? row->position : -1;
}
