/* An ordinary program that calls module.c. */
#include <stdio.h>

int mount_option(const char *name);

int main(void)
{
    printf("%d %d\n", mount_option("noexec"), mount_option("exec"));
}
