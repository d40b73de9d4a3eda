/* Says which of its arguments are C11 keywords. `make demo` runs it. */
#include "c11.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        const int position = c11_lookup(argv[i], strlen(argv[i]));
        if (position >= 0)
            printf("%-16s keyword %d of %d\n", argv[i], position, C11_COUNT);
        else
            printf("%-16s not a keyword\n", argv[i]);
    }
    return 0;
}
