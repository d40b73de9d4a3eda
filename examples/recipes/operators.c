/* Splits text into words and operators with one table, though an operator may end in letters. */
#include "operators.inc"
#include <stdio.h>
#include <string.h>

int main(void)
{
    size_t length;
    for (const char *s = "!in !in_stock #if #iffy"; *s; s += strspn(s, " ")) {
        int token = kw_scan_str(s, &length);
        if (length == 0)
            token = kw_prefix_str(s, &length);
        if (length == 0)
            return 1; /* a stray character */
        printf("%s %.*s\n", token >= 0 ? "keyword" : "name", (int)length, s);
        s += length;
    }
}
