/* Preloaded into the generator, this fails the allocation whose number is in FAILING_ALLOCATION. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Leaves a file behind, so that the test can tell when it has passed the last allocation. */
static bool fails(void)
{
    static long count;
    const char *chosen = getenv("FAILING_ALLOCATION");
    if (!chosen || ++count != strtol(chosen, NULL, 10))
        return false;
    close(creat("reached", 0600));
    errno = ENOMEM;
    return true;
}

void *malloc(size_t size)
{
    static void *(*next)(size_t);
    if (!next)
        *(void **)&next = dlsym(RTLD_NEXT, "malloc");
    return fails() ? NULL : next(size);
}

void *realloc(void *ptr, size_t size)
{
    static void *(*next)(void *, size_t);
    if (!next)
        *(void **)&next = dlsym(RTLD_NEXT, "realloc");
    return fails() ? NULL : next(ptr, size);
}

void *calloc(size_t nmemb, size_t size)
{
    void *block = malloc(nmemb * size);
    return block ? memset(block, 0, nmemb * size) : NULL;
}
