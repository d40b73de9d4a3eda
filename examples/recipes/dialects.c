/* Chooses keywords by dialect: by a field at run time, and by `when` at build time. */
#include "dialects.inc"
#include <stdio.h>
#include <string.h>

static const char *kind(const char *word, int year)
{
    const struct kw_entry *entry = kw_find(word, strlen(word));
    return entry && entry->since <= year ? "keyword" : "name";
}

int main(void)
{
    printf("inline: %s, then %s; ", kind("inline", 1989), kind("inline", 1999));
    printf("asm: %s\n", kind("asm", 1999));
}
