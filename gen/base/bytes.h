#ifndef BASE_BYTES_H
#define BASE_BYTES_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t bytes_load2(const char *bytes)
{
    return (unsigned char)bytes[0] | (uint64_t)(unsigned char)bytes[1] << 8;
}

/* These give little-endian numbers on any host, and compilers make one load of each. */
static inline uint64_t bytes_load4(const char *bytes)
{
    return bytes_load2(bytes) | bytes_load2(bytes + 2) << 16;
}

static inline uint64_t bytes_load8(const char *bytes)
{
    return bytes_load4(bytes) | bytes_load4(bytes + 4) << 32;
}

#endif
