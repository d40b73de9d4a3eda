#include "base/base.h"
#include "table/private.h"

/* Enters digits[i] in an open table of positions plus one. False if the same digits are there. */
static bool is_new(const struct digits *digits, uint32_t i, uint32_t *seen, size_t size)
{
    const uint64_t both = (uint64_t)digits[i].x << 32 | digits[i].y;
    size_t cell = (size_t)(both * UINT64_C(0x9e3779b97f4a7c15) >> 40) & (size - 1);
    for (; seen[cell] != 0; cell = (cell + 1) & (size - 1)) {
        if (digits[seen[cell] - 1].x == digits[i].x && digits[seen[cell] - 1].y == digits[i].y)
            return false;
    }
    seen[cell] = i + 1;
    return true;
}

/* Hashing a batch before entering any of it lets the cache misses of a large set overlap. */
size_t apart_count(const struct digest *digest, const struct keyset *set,
                   const struct keyword *keys, size_t count, struct digits *digits,
                   size_t most_repeats)
{
    enum { BATCH = 256 };
    size_t size = 2, repeats = 0;
    while (size < 2 * count)
        size *= 2;
    uint32_t *seen = mem_zeroed(size, sizeof *seen), entered = 0;
    for (uint32_t hashed = 0; entered < count && repeats <= most_repeats;) {
        for (; hashed < count && hashed < entered + BATCH; hashed++) {
            progress_step("hashing", hashed, count);
            digits[hashed] = digest_key(digest, set, &keys[hashed]);
        }
        while (entered < hashed && repeats <= most_repeats)
            repeats += !is_new(digits, entered++, seen, size);
    }
    mem_release(seen);
    return entered - repeats;
}
