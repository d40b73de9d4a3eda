/* fks.h against its definitions, written out byte by byte. */
#include "fks.h"
#include "table/table.h"
#include "unit.h"

static struct fks_words defined_words(const unsigned char *s, size_t len)
{
    const size_t k = len >= 8 ? 8 : len >= 4 ? 4 : len >= 2 ? 2 : len;
    struct fks_words w = {0, 0, 0};
    for (size_t i = 0; i < k; i++) {
        w.first |= (uint64_t)s[i] << 8 * i;
        w.last |= (uint64_t)s[len - 1 - i] << 8 * (7 - i);
    }
    w.tail = (uint32_t)(w.last >> 32);
    return w;
}

static bool are_equal(struct fks_words a, struct fks_words b)
{
    return a.first == b.first && a.last == b.last && a.tail == b.tail;
}

START_TEST(both_reads_give_the_defined_words)
{
    struct random random = {1};
    unsigned char bytes[40 + FKS_PADDING];
    const char *s = (const char *)bytes;
    for (size_t shortest = 0; shortest <= 40; shortest++) {
        for (size_t longest = shortest; longest <= 40; longest++) {
            for (size_t i = 0; i < sizeof bytes; i++)
                bytes[i] = (unsigned char)random_next(&random);
            for (size_t len = shortest; len <= longest; len++) {
                const struct fks_words w = defined_words(bytes, len);
                if (!are_equal(fks_read(s, len, shortest, longest), w) ||
                    !are_equal(fks_read_padded(s, len, shortest, longest), w))
                    ck_abort_msg("length %zu, of %zu to %zu", len, shortest, longest);
            }
        }
    }
}
END_TEST

static uint64_t lower(uint64_t byte)
{
    return byte >= 'A' && byte <= 'Z' ? byte + 32 : byte;
}

/* Every two bytes side by side, at every place: a carry must not reach the neighbour. */
START_TEST(folding_lowers_a_to_z_only)
{
    for (uint64_t pair = 0; pair < 0x10000; pair++) {
        const uint64_t folded = lower(pair >> 8) << 8 | lower(pair & 0xff);
        for (int shift = 0; shift <= 48; shift += 8) {
            const struct fks_words w =
                fks_fold((struct fks_words){pair << shift, pair << shift, 0});
            if (fks_fold_word(pair << shift) != folded << shift || w.first != folded << shift ||
                w.last != folded << shift)
                ck_abort_msg("bytes %04x", (unsigned)pair);
        }
    }
}
END_TEST

START_TEST(fractions_are_rounded_up)
{
    __extension__ typedef unsigned __int128 wide;
    const uint64_t p = UINT64_C(4294967311);
    struct random random = {2};
    for (uint64_t i = 0; i < 10000; i++) {
        const uint64_t n = i < 2 ? i * (p - 1) : random_below(&random, p);
        ck_assert_uint_eq(FKS_FRACTION(n, p), (uint64_t)((((wide)n << 64) + p - 1) / p));
    }
}
END_TEST

void add_runtime_tests(TCase *tests)
{
    tcase_add_test(tests, both_reads_give_the_defined_words);
    tcase_add_test(tests, folding_lowers_a_to_z_only);
    tcase_add_test(tests, fractions_are_rounded_up);
}
