/*
 * Computes a key's digest: the numbers x and y that the two levels hash. templates/lookup has the
 * same arithmetic, and tests/output/tables_test.sh checks that the two agree.
 */
#include "table/table.h"

/* 24 bits of x keep the division-free form exact on millions of keys, for most draws. */
enum { SPLIT_X_SHIFT = 40 };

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
    for (size_t i = 0; i < WINDOW_BYTES && offset + i < units_size(set, key->length); i++)
        word |= (((unsigned char)key->text[offset + i] | blur_of(digest)) & UINT8_MAX) << 8 * i;
    return word;
}

static uint64_t ends_sum(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key)
{
    const struct words words = words_of(set, key, digest->word_count);
    const uint64_t blur = blur_of(digest);
    uint64_t sum = 2 * (words.head | blur) + (words.tail | blur);
    if (digest->places)
        sum += 4 * (units_size(set, key->length) < WINDOW_BYTES
                        ? blur
                        : window(digest, set, key, digest->places[key->length].at[0]));
    return sum + digest->length_factor * key->length;
}

static uint64_t windows_sum(const struct digest *digest, const struct keyset *set,
                            const struct keyword *key)
{
    const uint16_t *at = digest->places[key->length].at;
    const uint64_t sum = 2 * window(digest, set, key, at[0]) + window(digest, set, key, at[1]);
    return key->length < WINDOW_BYTES ? sum & ((UINT64_C(1) << 8 * key->length) - 1) : sum;
}

static uint64_t middle_sum(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key)
{
    uint64_t sum = 0;
    for (size_t i = WORD_BYTES; i + WORD_BYTES < units_size(set, key->length); i += WORD_BYTES)
        sum = spread(sum + (bytes_load8(key->text + i) | blur_of(digest))) * digest->middle_factor;
    return sum;
}

static uint64_t words_sum(const struct digest *digest, const struct keyset *set,
                          const struct keyword *key)
{
    const struct words words = words_of(set, key, digest->word_count);
    const uint64_t blur = blur_of(digest);
    uint64_t sum = digest->length_factor * key->length;
    if (digest->form == DIGEST_PAIR)
        return digest->factors[0] * (2 * (words.word[0] | blur) + (words.word[1] | blur) + sum);
    for (size_t i = 0; i < digest->word_count; i++) {
        const uint64_t word = words.word[i] | blur;
        sum += digest->factors[i] * (digest->spreads ? spread(word) : word);
    }
    if (digest->middle_factor && words_fall_short(set, key->length, digest->word_count))
        sum += middle_sum(digest, set, key);
    return sum;
}

unsigned digest_shift(const struct digest *digest, size_t nth)
{
    static const unsigned char of_16[2 + MOST_PLACES] = {0, 8, 4, 11, 2, 6, 9, 1};
    static const unsigned char of_32[2 + MOST_PLACES] = {0, 8, 16, 24, 4, 12, 20, 2};
    return digest->has_16_bits ? of_16[nth] : of_32[nth];
}

static uint64_t picked_sum(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key)
{
    const uint16_t *places = digest->places[key->length].at;
    uint64_t sum = 0;
    for (size_t i = 0; i < 2 + digest->place_count; i++) {
        const size_t place = i == 0 ? 0 : i == 1 ? key->length - 1 : places[i - 2];
        sum += (units_at(set, key, place) | (blur_of(digest) & UINT8_MAX))
               << digest_shift(digest, i);
    }
    return sum & (digest->has_16_bits ? UINT16_MAX : UINT32_MAX);
}

/* The forms that compute x and y in the same way, each from constants of its own. */
static uint32_t nth_number(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key, size_t n)
{
    uint64_t sum = key->length;
    if (digest->form == DIGEST_SMALL_PRODUCT) {
        const uint64_t halves = key->number + digest->factors[2] * (key->number >> 32);
        return (uint32_t)(digest->factors[n] * halves) >> 16;
    }
    if (digest->form == DIGEST_DOT) {
        const uint64_t *coefficients = digest->coefficients + n * (set->longest + 1);
        sum *= coefficients[0];
        for (size_t i = 0; i < key->length; i++)
            sum += coefficients[i + 1] * units_at(set, key, i);
        return (uint32_t)(sum % hash_prime(SCHEME_MODULO));
    }
    for (size_t i = 0; i < key->length; i++)
        sum = sum * digest->factors[n] + units_at(set, key, i);
    return sum & UINT16_MAX;
}

static struct xy from_wide(const struct digest *digest, uint64_t sum)
{
    return digest->splits ? (struct xy){(uint32_t)(sum >> SPLIT_X_SHIFT), (uint32_t)spread(sum)}
                          : (struct xy){(uint32_t)(sum >> 32), (uint32_t)(sum >> 32)};
}

static struct xy from_narrow(uint64_t sum)
{
    return (struct xy){(uint32_t)sum, (uint32_t)sum};
}

static struct xy xy_of(const struct digest *digest, const struct keyset *set,
                       const struct keyword *key)
{
    switch (digest->form) {
    case DIGEST_ENDS:
        return from_narrow(ends_sum(digest, set, key));
    case DIGEST_PAIR:
    case DIGEST_WORDS:
        return from_wide(digest, words_sum(digest, set, key));
    case DIGEST_FRONT:
        return from_narrow(2 * window(digest, set, key, 0) +
                           window(digest, set, key, WINDOW_BYTES));
    case DIGEST_WINDOWS:
        return from_narrow(windows_sum(digest, set, key));
    case DIGEST_PICKED:
        return from_narrow(picked_sum(digest, set, key));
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
    const uint32_t x = nth_number(digest, set, key, 0);
    return (struct xy){x, digest->splits ? nth_number(digest, set, key, 1) : x};
}

struct xy digest_key(const struct digest *digest, const struct keyset *set,
                     const struct keyword *key)
{
    struct xy xy = xy_of(digest, set, key);
    xy.x = digest->by_length ? key->length : xy.x;
    return xy;
}
