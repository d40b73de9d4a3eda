/* Looks up words that may end in ? or !. */
#include "suffixes.inc"
#include <stdio.h>
#include <string.h>

static void show(const char *s)
{
    size_t n = kw_word_length(s, strlen(s));
    if (n > 0 && (s[n] == '?' || (s[n] == '!' && s[n + 1] != '=')))
        n++;
    printf("%s %.*s\n", kw_lookup(s, n) >= 0 ? "keyword" : "name", (int)n, s);
}

int main(void)
{
    show("defined?x");
    show("nil? x");
    show("nil!=x");
}
