/* Takes the names of directives as its arguments, and prints how many conditions they leave open. */
#include "pp.h"

#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    int depth = 0;
    for (int i = 1; i < argc; i++) {
        const enum directive directive = pp_value(argv[i], strlen(argv[i]));
        depth += (directive == PP_IF) - (directive == PP_ENDIF);
    }
    printf("%d\n", depth);
    return 0;
}
