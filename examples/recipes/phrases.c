/* Matches keywords of several words, with any white space between them. */
#include "phrases.inc"
#include <stdio.h>
#include <string.h>

static void show(const char *s)
{
    char copy[KW_MAX_LENGTH + 1] = "";  /* the extra byte shows whether a word goes on */
    size_t from[sizeof copy + 1] = {0}; /* where each byte of the copy lies in s */
    size_t n, length;
    for (n = 0; n < sizeof copy && s[from[n]]; n++) {
        const size_t spaces = strspn(s + from[n], " \t\r\n");
        copy[n] = (char)(spaces > 0 ? ' ' : s[from[n]]);
        from[n + 1] = from[n] + (spaces > 0 ? spaces : 1);
    }
    const int position = kw_prefix(copy, n, &length);
    printf("%s, %zu bytes\n", position >= 0 ? kw_key(position) : "no keyword", from[length]);
}

int main(void)
{
    show("ORDER\n\t BY x");
    show("order  bytes");
    show("island");
}
