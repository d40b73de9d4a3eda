/*
 * SPDX-License-Identifier: 0BSD
 *
 * The fksgen runtime: the arithmetic that generated lookups share. C99 or C++98, no library
 * calls, no allocation. Define FKS_PORTABLE to use no compiler extension, or FKS_NO_VECTOR to
 * leave out our own vector code. Neither changes an answer. Define FKS_NO_INCLUDES if you have
 * provided size_t, NULL and the fixed-width integer types yourself.
 *
 * This file never changes its names or results, so copies from any releases can meet in any
 * order. Whatever more a new release needs, it puts in the emitted file.
 */
#ifndef FKS_RUNTIME_1
#define FKS_RUNTIME_1 1

#ifndef FKS_NO_INCLUDES
#include <stddef.h>
#include <stdint.h>
#if !defined(__STDC_HOSTED__) || __STDC_HOSTED__ || !defined(__INT_MAX__)
#include <limits.h>
#elif !defined(INT_MAX)
#define INT_MAX __INT_MAX__ /* gcc's limits.h needs a C library, and tables of 1.0.0 need this */
#endif
#endif

/* How many bytes after the key a padded lookup may read. */
#ifndef FKS_PADDING
#define FKS_PADDING 16
#endif

/* clang-format off */
#ifdef __cplusplus
#define FKS_CAST(type, value) static_cast<type>(value)
#else
#define FKS_CAST(type, value) ((type)(value))
#endif
#if defined(__cplusplus) && __cplusplus >= 201103L
#define FKS_NULL nullptr
#else
#define FKS_NULL NULL
#endif
/* clang-format on */

#if defined(__GNUC__) || defined(__clang__)
#define FKS_UNUSED __attribute__((__unused__))
#define FKS_STATIC static __inline__ FKS_UNUSED
#else
#define FKS_UNUSED
#define FKS_STATIC static inline
#endif

#if (defined(__GNUC__) || defined(__clang__)) && !defined(FKS_PORTABLE)
#define FKS_INLINE FKS_STATIC __attribute__((__always_inline__))
#define FKS_OUT_OF_LINE static FKS_UNUSED __attribute__((__noinline__))
#define FKS_RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define FKS_INLINE FKS_STATIC
#define FKS_OUT_OF_LINE FKS_STATIC
#define FKS_RARELY(condition) (condition)
#endif

/*
 * Carter-Wegman without division. FKS_PAIR turns a and b into a/p and b/p as 64-bit fractions,
 * rounded up, at compile time. One multiplication and one addition then give ((a*x + b) mod p)/p
 * as such a fraction, too high by under (x + 1)/2^64, and fks_scale makes it a slot.
 */
struct fks_pair {
    uint64_t a, b;
};
#define FKS_FRACTION(n, p)                                                                         \
    ((n) * (0xffffffffffffffff / (p)) + ((n) * (0xffffffffffffffff % (p) + 1) + (p)-1) / (p))
/* clang-format off */
#define FKS_PAIR(a, b, p) {FKS_FRACTION(a, p), FKS_FRACTION(b, p)}
/* clang-format on */

FKS_INLINE uint64_t fks_carter_wegman(struct fks_pair pair, uint64_t x)
{
    return pair.a * x + pair.b;
}

/* The address `offset` bytes into a table. */
FKS_INLINE const char *fks_at(const void *table, size_t offset)
{
    return FKS_CAST(const char *, table) + offset;
}

/* Lowers A to Z, and nothing else, in each byte of a word. */
FKS_INLINE uint64_t fks_fold_word(uint64_t word)
{
    const uint64_t each = 0x0101010101010101;
    const uint64_t low = word & each * 0x7f;
    const uint64_t from_a = low + each * (0x80 - 0x41), past_z = low + each * (0x80 - 0x5b);
    return word | (from_a & ~past_z & ~word & each * 0x80) >> 2;
}

#if defined(__cplusplus) && defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wuseless-cast" /* size_t is uint64_t only on some targets */
#endif
/* One of m slots. */
FKS_INLINE size_t fks_scale(uint64_t fraction, uint64_t m)
{
    return FKS_CAST(size_t, ((fraction >> 32) * m) >> 32);
}

/*
 * Today's output uses nothing below this line. It is kept for files from release 1.0.0.
 */

/* One of 2^bits slots, for 1 to 32 bits. */
FKS_INLINE size_t fks_top(uint64_t fraction, int bits)
{
    return FKS_CAST(size_t, fraction >> (64 - bits));
}
#if defined(__cplusplus) && defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

/* clang-format off */
#ifdef __cplusplus
#define FKS_ZERO {}
#else
#define FKS_ZERO {0}
#endif
/* clang-format on */

#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define FKS_USE_MEMCPY 1
#endif
#if defined(__x86_64__) && !defined(__arm64ec__)
#define FKS_USE_X86_64 1 /* left to themselves, compilers turn our selections into jumps */
#endif
#if defined(FKS_USE_X86_64) && defined(__SSE2__) && !defined(FKS_NO_VECTOR)
#define FKS_USE_SSE2 1
#endif
#endif

FKS_INLINE uint64_t fks_multiply_shift(uint64_t a, uint64_t x)
{
    return a * x;
}

/* 1, 2, 4 or 8 bytes as a little-endian number, on any machine. */
FKS_INLINE uint64_t fks_load(const char *s, size_t size)
{
    uint64_t word = 0;
#ifdef FKS_USE_MEMCPY
    uint16_t two;
    uint32_t four;
    switch (size) {
    case 1:
        return FKS_CAST(unsigned char, *s);
    case 2:
        __builtin_memcpy(&two, s, 2);
        return two;
    case 4:
        __builtin_memcpy(&four, s, 4);
        return four;
    default:
        __builtin_memcpy(&word, s, 8);
    }
#else
    while (size > 0)
        word = word << 8 | FKS_CAST(unsigned char, s[--size]);
#endif
    return word;
}

/* n < limit ? below : otherwise, with no jump. */
FKS_INLINE const char *fks_pick(size_t n, size_t limit, const char *below, const char *otherwise)
{
#ifdef FKS_USE_X86_64
    __asm__("cmp {%2, %1|%1, %2}\n\tcmovb {%3, %0|%0, %3}"
            : "+r"(otherwise)
            : "r"(n), "re"(limit), "r"(below)
            : "cc");
    return otherwise;
#else
    const char *choices[2];
    choices[0] = otherwise;
    choices[1] = below;
    return choices[n < limit];
#endif
}

/* The position if neither difference has a bit set, else -1, with no jump. */
FKS_INLINE int fks_answer(size_t position, uint64_t difference, uint64_t another)
{
    int answer = FKS_CAST(int, position);
#ifdef FKS_USE_X86_64
    __asm__("or {%2, %1|%1, %2}\n\tcmovne {%3, %0|%0, %3}"
            : "+r"(answer), "+&r"(difference)
            : "re"(another), "r"(-1)
            : "cc");
    return answer;
#else
    return answer | -FKS_CAST(int, (difference | another) != 0);
#endif
}

/* The row of a table for a lookup's answer, or `missing` for -1, with no jump. */
FKS_INLINE const void *fks_row(int answer, const void *table, size_t size, const void *missing)
{
    const size_t row = FKS_CAST(size_t, answer + (answer < 0));
    return fks_pick(FKS_CAST(size_t, answer + 1), 1, FKS_CAST(const char *, missing),
                    fks_at(table, row * size));
}

/*
 * A key as two words. With k the largest of 1, 2, 4 and 8 that fits in the key, `first` holds its
 * first k bytes, and `last` its last k bytes at the top of the word; all other bits are 0. With
 * the length, they determine a key of up to 16 bytes. `tail` is the top half of `last`.
 */
struct fks_words {
    uint64_t first, last;
    uint32_t tail;
};

/*
 * Reads nothing outside the key: a load that does not fit is aimed at zeros, and each wider load
 * repeats the narrower ones. Loads that no keyword of `shortest` to `longest` bytes needs are left
 * out, so the words of a key outside that range mean nothing.
 */
FKS_INLINE struct fks_words fks_read(const char *s, size_t len, size_t shortest, size_t longest)
{
    static const char zeros[16] = {0};
    struct fks_words w = {0, 0, 0};
    uint32_t head = 0;
    if (shortest < 2 && longest >= 1) {
        s = fks_pick(len, 1, zeros + 8, s);
        head = FKS_CAST(uint32_t, fks_load(s, 1));
        w.tail = FKS_CAST(uint32_t, fks_load(s + len - 1, 1)) << 24;
    }
    if (shortest < 4 && longest >= 2) {
        s = fks_pick(len, 2, zeros + 8, s);
        head |= FKS_CAST(uint32_t, fks_load(s, 2));
        w.tail |= FKS_CAST(uint32_t, fks_load(s + len - 2, 2)) << 16;
    }
    if (shortest < 8 && longest >= 4) {
        s = fks_pick(len, 4, zeros + 8, s);
        head |= FKS_CAST(uint32_t, fks_load(s, 4));
        w.tail |= FKS_CAST(uint32_t, fks_load(s + len - 4, 4));
    }
    w.first = head;
    w.last = FKS_CAST(uint64_t, w.tail) << 32;
    if (longest >= 8) {
        s = fks_pick(len, 8, zeros + 8, s);
        w.first |= fks_load(s, 8);
        w.last |= fks_load(s + len - 8, 8);
    }
    if (shortest >= 8)
        w.tail = FKS_CAST(uint32_t, w.last >> 32);
    return w;
}

/* The same words from two loads, where 8 bytes after the key may be read. */
FKS_INLINE struct fks_words fks_read_padded(const char *s, size_t len, size_t shortest,
                                            size_t longest)
{
    /* By length: where the last k bytes start, and how many bits of a word k bytes leave over. */
    static const struct {
        unsigned char start[32], spare[32];
    } by = {{0, 0, 0,  1,  0,  1,  2,  3,  0,  1,  2,  3,  4,  5,  6,  7,
             8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23},
            {0, 56, 48, 48, 32, 32, 32, 32}};
    const size_t n = longest < 32 ? len & 31 : len < 8 ? len : 8, skip = longest < 32 ? 0 : len - n;
    const uint64_t any = 0 - FKS_CAST(uint64_t, len > 0); /* padding may be uninitialized */
    size_t spare = by.spare[n];
    struct fks_words w;
    (void)shortest;
#ifdef FKS_USE_X86_64
    __asm__("" : "+r"(spare)); /* or clang loads one byte of a register, and waits for the rest */
#endif
    w.first = (fks_load(s, 8) << spare >> spare) & any;
    w.last = (fks_load(s + skip + by.start[n], 8) << spare) & any;
    w.tail = FKS_CAST(uint32_t, w.last >> 32);
    return w;
}

FKS_INLINE struct fks_words fks_fold(struct fks_words w)
{
#ifdef FKS_USE_SSE2
    typedef uint64_t fks_u64x2 __attribute__((__vector_size__(16)));
    typedef unsigned char fks_u8x16 __attribute__((__vector_size__(16)));
    union {
        fks_u64x2 words;
        fks_u8x16 bytes;
    } key = {{w.first, w.last}};
    const __typeof__(key.bytes < 26) capitals = (key.bytes - 0x41 < 26) & 0x20;
    fks_u64x2 bits;
    __builtin_memcpy(&bits, &capitals, sizeof bits);
    w.first = (key.words | bits)[0];
    w.last = (key.words | bits)[1];
#else
    w.first = fks_fold_word(w.first);
    w.last = fks_fold_word(w.last);
#endif
    w.tail = FKS_CAST(uint32_t, w.last >> 32);
    return w;
}

/* Cheaper than folding, and fit only for hashing: it also confuses pairs such as [ and {. */
FKS_INLINE struct fks_words fks_blur(struct fks_words w)
{
    w.first |= 0x2020202020202020;
    w.last |= 0x2020202020202020;
    w.tail |= 0x20202020;
    return w;
}

enum fks_case { FKS_MATCH_CASE, FKS_IGNORE_CASE };

FKS_INLINE uint64_t fks_load_as(const char *s, size_t size, enum fks_case mode)
{
    return mode == FKS_IGNORE_CASE ? fks_fold_word(fks_load(s, size)) : fks_load(s, size);
}

/* 0 if two strings of the same length, over 16, are equal. Two passes cover 17 to 32 bytes. */
FKS_INLINE uint64_t fks_compare_long(const char *s, const char *t, size_t len, enum fks_case mode)
{
    uint64_t difference = 0;
    size_t i;
    for (i = 0; 2 * i < len; i += 8) {
        difference |= fks_load_as(s + i, 8, mode) ^ fks_load_as(t + i, 8, mode);
        difference |= fks_load_as(s + len - 8 - i, 8, mode) ^ fks_load_as(t + len - 8 - i, 8, mode);
    }
    return difference;
}

/* The dot product, mod 2^64, of a word's four 16-bit digits with c[0] to c[3]. */
FKS_INLINE uint64_t fks_dot_word(uint64_t word, const uint64_t *c)
{
    return c[0] * (word & 0xffff) + c[1] * (word >> 16 & 0xffff) + c[2] * (word >> 32 & 0xffff) +
           c[3] * (word >> 48);
}

/* The same for the bytes that fks_words leaves out: (len - 15) / 2 digits, for a len over 16. */
FKS_STATIC uint64_t fks_dot_middle(const char *s, size_t len, const uint64_t *c, enum fks_case mode)
{
    uint64_t sum = 0;
    size_t i;
    for (i = 8; i < len - 8; i += 2)
        sum += *c++ * fks_load_as(s + i, 2, mode);
    return sum;
}

/* The textbook dot product: (c[0]*len + c[1]*s[0] + ... + c[len]*s[len - 1]) mod p. */
FKS_INLINE uint64_t fks_dot(const char *s, size_t len, const uint64_t *c, uint64_t p,
                            enum fks_case mode)
{
    uint64_t sum = c[0] * len; /* under 2^57 in all, for c below 2^32 and len below 2^16 */
    size_t i;
    for (i = 0; i < len; i++)
        sum += c[i + 1] * fks_load_as(s + i, 1, mode);
    return sum % p;
}

#endif /* FKS_RUNTIME_1 */
