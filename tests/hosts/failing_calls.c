/*
 * Preloaded into the generator, this fails each rename whose number is a digit of FAILING_RENAMES.
 * With NO_LINKS, it acts as a file system that has none.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int rename(const char *old, const char *new)
{
    static int count;
    const char *chosen = getenv("FAILING_RENAMES");
    errno = EIO;
    return chosen && strchr(chosen, '0' + ++count) ? -1 : renameat(AT_FDCWD, old, AT_FDCWD, new);
}

int link(const char *from, const char *to)
{
    errno = EPERM;
    return getenv("NO_LINKS") ? -1 : linkat(AT_FDCWD, from, AT_FDCWD, to, 0);
}
