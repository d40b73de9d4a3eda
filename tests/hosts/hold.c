/* hold FILE COMMAND: runs the command while the file is open, as it might be in an editor. */
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    FILE *held = argc == 3 ? fopen(argv[1], "rb") : NULL;
    if (!held)
        return 99;
    const int status = system(argv[2]); // NOLINT(cert-env33-c)
    fclose(held);
    return status;
}
