/* What the C in a gperf input needs of the standard headers that the output supplies. */
#ifndef GPERF_NEEDS_H
#define GPERF_NEEDS_H

#include "gperf/input.h"

/* <limits.h> counts as two: the limits of the integer types, and the names that POSIX adds. */
enum header { HEADER_LIMITS, HEADER_POSIX_LIMITS, HEADER_STDDEF, HEADER_STDINT, HEADER_COUNT };

/* In rising order. A name that the input defines itself does not count as used. */
enum need {
    NEED_ABSENCE, /* it defines one of the header's names, and uses no other */
    NEED_NOTHING,
    NEED_TYPES, /* only types that C++ can be given without the header */
    NEED_NULL,  /* and NULL, which many other headers define too */
    NEED_HEADER
};

struct header_need {
    enum need need;
    const char *first_use; /* in the prologue, or NULL */
    const char *macros;    /* those of the header's that it uses, as write/macros.h lists them */
};

struct header_need gperf_need_of(const struct gperf_input *input, enum header header);

/* Whether the input names one of the integer limits, or includes a header that may define one. */
bool gperf_may_define_limits(const struct gperf_input *input);

/* Whether the C in the input declares or defines this name. */
bool gperf_declares(const struct gperf_input *input, const char *name);

#endif
