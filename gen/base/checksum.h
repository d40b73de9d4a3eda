#ifndef BASE_CHECKSUM_H
#define BASE_CHECKSUM_H

#include "base/text.h"

/* What POSIX cksum prints for the text without its carriage returns: the CRC, then the size. */
const char *checksum_of(const struct text *text);

#endif
