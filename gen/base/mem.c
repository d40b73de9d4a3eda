/* Allocates memory. All blocks are linked in a ring, so that one call can free them at the end. */
#include "base/base.h"

#include <stdlib.h>

/* This stands before each block. */
struct header {
    _Alignas(max_align_t) struct header *previous;
    struct header *next;
};

enum { COPY_CHUNK_SIZE = 1 << 16 };

static struct header ring = {&ring, &ring};
static char *chunk_next;
static size_t chunk_left;

void mem_exhausted(void)
{
    fail("out of memory");
    _Exit(STATUS_FAILED);
}

static size_t block_size(size_t count, size_t size)
{
    if (size != 0 && count > (SIZE_MAX / 2 - sizeof(struct header)) / size)
        mem_exhausted();
    return sizeof(struct header) + count * size;
}

static void *link_block(struct header *header)
{
    if (!header)
        mem_exhausted();
    header->previous = &ring;
    header->next = ring.next;
    ring.next->previous = header;
    ring.next = header;
    return header + 1;
}

static struct header *unlink_block(void *block)
{
    if (!block)
        return NULL;
    struct header *header = (struct header *)block - 1;
    header->previous->next = header->next;
    header->next->previous = header->previous;
    return header;
}

void *mem_zeroed(size_t count, size_t size)
{
    return link_block(calloc(1, block_size(count, size)));
}

void *mem_reserve(void *array, size_t *capacity, size_t needed, size_t size)
{
    if (array && needed <= *capacity)
        return array;
    const size_t grown = *capacity + *capacity / 2 + 8;
    *capacity = needed > grown ? needed : grown;
    const size_t bytes = block_size(*capacity, size);
    return link_block(realloc(unlink_block(array), bytes));
}

void mem_release(void *block)
{
    free(unlink_block(block));
}

const char *mem_copy(const char *bytes, size_t length)
{
    if (length >= chunk_left) {
        chunk_left = length < COPY_CHUNK_SIZE ? COPY_CHUNK_SIZE : length + 1;
        chunk_next = mem_zeroed(chunk_left, 1);
    }
    char *copy = chunk_next;
    if (length > 0)
        memcpy(copy, bytes, length);
    chunk_next += length + 1;
    chunk_left -= length + 1;
    return copy;
}

void mem_release_all(void)
{
    for (struct header *header = ring.next, *next; header != &ring; header = next) {
        next = header->next;
        free(header);
    }
    ring.previous = ring.next = &ring;
    chunk_left = 0;
}
