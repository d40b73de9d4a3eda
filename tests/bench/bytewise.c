/*
 * The comparisons of a C library that goes one byte at a time, as musl does. They have the
 * library's names and are hidden, so a contender's shared object calls these in place of glibc's.
 */
#include <stddef.h>

int memcmp(const void *left, const void *right, size_t size);
int bcmp(const void *left, const void *right, size_t size); /* which clang makes of some memcmp */
int strcmp(const char *left, const char *right);
int strncmp(const char *left, const char *right, size_t size);

int memcmp(const void *left, const void *right, size_t size)
{
    const unsigned char *a = left, *b = right;
    for (size_t i = 0; i < size; i++) {
        if (a[i] != b[i])
            return a[i] - b[i];
    }
    return 0;
}

int bcmp(const void *left, const void *right, size_t size) __attribute__((alias("memcmp")));

int strncmp(const char *left, const char *right, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (left[i] != right[i] || left[i] == '\0')
            return (unsigned char)left[i] - (unsigned char)right[i];
    }
    return 0;
}

int strcmp(const char *left, const char *right)
{
    size_t i = 0;
    while (left[i] == right[i] && left[i] != '\0')
        i++;
    return (unsigned char)left[i] - (unsigned char)right[i];
}
