#include "table/digest.h"

#include "table/hash.h"

/* 24 bits of x keep the division-free form exact on millions of keys, for most draws. */
enum { SPLIT_X_SHIFT = 40 };

static enum fks_case case_mode(const struct keyset *set)
{
    return set->settings.ignore_case ? FKS_IGNORE_CASE : FKS_MATCH_CASE;
}

static uint64_t blur_of(const struct digest *digest)
{
    return digest->blurs ? UINT64_C(0x2020202020202020) : 0;
}

static uint64_t spread(uint64_t word)
{
    return word ^ word >> 32;
}

/* The 4 bytes at an offset, with zeros for those past the key's end. */
static uint64_t window(const struct digest *digest, const struct keyset *set,
                       const struct keyword *key, size_t offset)
{
    uint64_t word = 0;
    for (size_t i = 0; i < WINDOW_BYTES && offset + i < key->length; i++)
        word |=
            ((fks_load_as(key->text + offset + i, 1, case_mode(set)) | blur_of(digest)) & UINT8_MAX)
            << 8 * i;
    return word;
}

static uint64_t ends_sum(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key)
{
    const struct words words = words_of(set, key, digest->reading);
    const uint64_t blur = blur_of(digest);
    uint64_t sum = digest->factors[0] * (words.head | blur) + (words.tail | blur);
    if (digest->windows)
        sum += 4 * (key->length < WINDOW_BYTES
                        ? blur
                        : window(digest, set, key, digest->windows[key->length].first));
    return sum + digest->length_factor * key->length;
}

static uint64_t windows_sum(const struct digest *digest, const struct keyset *set,
                            const struct keyword *key)
{
    const struct windows windows = digest->windows[key->length];
    const uint64_t sum =
        2 * window(digest, set, key, windows.first) + window(digest, set, key, windows.second);
    return key->length < WINDOW_BYTES ? sum & ((UINT64_C(1) << 8 * key->length) - 1) : sum;
}

static uint64_t middle_sum(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key)
{
    uint64_t sum = 0;
    for (size_t i = WORD_BYTES; i + WORD_BYTES < key->length; i += WORD_BYTES) {
        sum += fks_load_as(key->text + i, WORD_BYTES, case_mode(set)) | blur_of(digest);
        sum = spread(sum) * digest->middle_factor;
    }
    return sum;
}

static uint64_t words_sum(const struct digest *digest, const struct keyset *set,
                          const struct keyword *key)
{
    const struct words words = words_of(set, key, digest->reading);
    const uint64_t blur = blur_of(digest);
    uint64_t sum = digest->length_factor * key->length;
    if (digest->form == DIGEST_LAST)
        return digest->factors[0] * (words.word[1] | blur);
    if (digest->form == DIGEST_PAIR)
        return digest->factors[0] * (2 * (words.word[0] | blur) + (words.word[1] | blur) + sum);
    for (size_t i = 0; i < digest->reading.count; i++) {
        const uint64_t word = words.word[i] | blur;
        sum += digest->factors[i] * (digest->spreads ? spread(word) : word);
    }
    if (digest->middle_factor && key->length > digest->reading.count * WORD_BYTES)
        sum += middle_sum(digest, set, key);
    return sum;
}

/* The forms that compute x and y in the same way, each from constants of its own. */
static uint32_t nth_digit(const struct digest *digest, const struct keyset *set,
                          const struct keyword *key, size_t n)
{
    if (digest->form == DIGEST_DOT)
        return (uint32_t)fks_dot(key->text, key->length,
                                 digest->coefficients + n * (set->longest + 1),
                                 hash_prime(SCHEME_MODULO), case_mode(set));
    if (digest->form == DIGEST_SMALL_PRODUCT) {
        const uint64_t halves = key->number + digest->factors[2] * (key->number >> 32);
        return (uint32_t)(digest->factors[n] * halves) >> 16;
    }
    uint64_t sum = key->length;
    for (size_t i = 0; i < key->length; i++)
        sum = sum * digest->factors[n] + fks_load_as(key->text + i, 1, case_mode(set));
    return sum & UINT16_MAX;
}

bool digest_is_wide(enum digest_form form)
{
    return form == DIGEST_LAST || form == DIGEST_PAIR || form == DIGEST_WORDS ||
           form == DIGEST_PRODUCT;
}

static struct digits from_wide(const struct digest *digest, uint64_t sum)
{
    return digest->splits ? (struct digits){(uint32_t)(sum >> SPLIT_X_SHIFT), (uint32_t)spread(sum)}
                          : (struct digits){(uint32_t)(sum >> 32), (uint32_t)(sum >> 32)};
}

static struct digits from_narrow(uint64_t sum)
{
    return (struct digits){(uint32_t)sum, (uint32_t)sum};
}

static struct digits digits_of(const struct digest *digest, const struct keyset *set,
                               const struct keyword *key)
{
    switch (digest->form) {
    case DIGEST_ENDS:
        return from_narrow(ends_sum(digest, set, key));
    case DIGEST_LAST:
    case DIGEST_PAIR:
    case DIGEST_WORDS:
        return from_wide(digest, words_sum(digest, set, key));
    case DIGEST_FRONT:
        return from_narrow(2 * window(digest, set, key, 0) +
                           window(digest, set, key, WINDOW_BYTES));
    case DIGEST_WINDOWS:
        return from_narrow(windows_sum(digest, set, key));
    case DIGEST_LOW_HALF:
        return from_narrow(key->number);
    case DIGEST_PRODUCT:
        return from_wide(digest, digest->factors[0] * key->number);
    case DIGEST_RESIDUE:
        return from_narrow(key->number % hash_prime(SCHEME_MODULO));
    case DIGEST_OFFSET:
        return from_narrow(key->number - digest->factors[0]);
    case DIGEST_DOT:
    case DIGEST_BYTES:
    case DIGEST_SMALL_PRODUCT:
        break;
    }
    const uint32_t x = nth_digit(digest, set, key, 0);
    return (struct digits){x, digest->splits ? nth_digit(digest, set, key, 1) : x};
}

struct digits digest_key(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key)
{
    struct digits digits = digits_of(digest, set, key);
    digits.x = digest->by_length ? key->length : digits.x;
    return digits;
}
