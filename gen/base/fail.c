#include "base/base.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool fail(const char *format, ...)
{
    progress_clear();
    va_list arguments;
    va_start(arguments, format);
    fputs("fksgen: error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    fflush(stderr);
    va_end(arguments);
    return false;
}

bool fail_system(const char *action, const char *path)
{
    return fail("cannot %s %s: %s", action, path, strerror(errno));
}

void fail_invariant(const char *condition, const char *function)
{
    fail("a bug in fksgen: '%s' does not hold in %s; nothing was written", condition, function);
    abort();
}
