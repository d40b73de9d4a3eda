/* Failures that have no place in the input: the system's, the command line's, and our own. */
#ifndef BASE_FAIL_H
#define BASE_FAIL_H

#include "base/host.h"

#include <stdbool.h>

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])
#define INVARIANT(condition) ((condition) ? (void)0 : fail_invariant(#condition, __func__))

enum exit_status { STATUS_DONE = 0, STATUS_FAILED = 1, STATUS_USAGE = 2 };

/* These two report on standard error and return false, for the caller to pass on. */
bool fail(const char *format, ...) PRINTF_LIKE(1, 2);
bool fail_system(const char *action, const char *path); /* the reason comes from errno */

_Noreturn void fail_invariant(const char *condition, const char *function);

#endif
