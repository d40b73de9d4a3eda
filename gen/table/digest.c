#include "table/digest.h"

#include "base/mem.h"
#include "base/progress.h"
#include "table/hash.h"

#include <string.h>

/*
 * 32 bits tell this many keys apart in 7 draws of 8. For more, y is drawn apart from x, and x
 * shrinks to 24 bits: that keeps the error of the division-free form small enough for a draw to
 * agree with the exact one on millions of keys.
 */
enum { MOST_UNSPLIT_KEYS = 32768, SPLIT_X_BITS = 24 };

enum factor { FACTOR_TWO /* costs no multiplication */, FACTOR_31_BITS, FACTOR_64_BITS };

struct candidate {
    enum digest_form form;
    enum factor factor;
    bool adds_length;
    bool may_add_middle;
};

/* Each list runs from cheap to sure. The last entry is drawn again until it works. */
static const struct candidate fast_strings[] = {
    {DIGEST_ENDS, FACTOR_TWO, false, false},     {DIGEST_ENDS, FACTOR_TWO, true, false},
    {DIGEST_ENDS, FACTOR_31_BITS, false, false}, {DIGEST_ENDS, FACTOR_31_BITS, true, false},
    {DIGEST_WORDS, FACTOR_TWO, false, false},    {DIGEST_WORDS, FACTOR_TWO, true, false},
    {DIGEST_WORDS, FACTOR_64_BITS, true, false}, {DIGEST_WORDS, FACTOR_64_BITS, true, true},
    {DIGEST_DIGITS, FACTOR_TWO, false, true},
};
static const struct candidate fast_integers[] = {{.form = DIGEST_LOW_HALF},
                                                 {.form = DIGEST_INTEGER}};
static const struct candidate textbook_strings[] = {{.form = DIGEST_DOT}};
static const struct candidate textbook_integers[] = {{.form = DIGEST_RESIDUE},
                                                     {.form = DIGEST_DOT}};
static const struct candidate offsets[] = {{.form = DIGEST_OFFSET}};

static enum fks_case case_mode(const struct keyset *set)
{
    return set->settings.ignore_case ? FKS_IGNORE_CASE : FKS_MATCH_CASE;
}

bool digest_is_wide(const struct digest *digest)
{
    return digest->form == DIGEST_WORDS || digest->form == DIGEST_DIGITS ||
           digest->form == DIGEST_INTEGER;
}

struct fks_words digest_words(const struct keyset *set, const struct keyword *key)
{
    const struct fks_words w = fks_read(key->text, key->length, set->shortest, set->longest);
    return set->settings.ignore_case ? fks_fold(w) : w;
}

static uint64_t string_fingerprint(const struct digest *digest, const struct keyset *set,
                                   const struct keyword *key)
{
    const uint64_t *c = digest->coefficients;
    const struct fks_words w =
        digest->blurs ? fks_blur(digest_words(set, key)) : digest_words(set, key);
    uint64_t sum = digest->adds_length ? key->length : 0;
    if (digest->form == DIGEST_DIGITS)
        sum += fks_dot_word(w.first, c) + fks_dot_word(w.last, c + DIGEST_WORD_DIGITS) +
               c[DIGEST_HEAD_COEFFICIENTS - 1] * key->length;
    else
        sum += digest->factor * w.first + (digest->form == DIGEST_ENDS ? w.tail : w.last);
    if (digest->adds_middle && key->length > 16)
        sum +=
            fks_dot_middle(key->text, key->length, c + digest->later_coefficients, case_mode(set));
    return sum;
}

static uint32_t dot(const struct keyset *set, const struct keyword *key, const uint64_t *c)
{
    const uint64_t p = hash_prime(SCHEME_MODULO);
    return (uint32_t)(set->settings.key_type == KEY_STRING
                          ? fks_dot(key->text, key->length, c, p, case_mode(set))
                          : fks_dot_word(key->number, c) % p);
}

struct digits digest_key(const struct digest *digest, const struct keyset *set,
                         const struct keyword *key)
{
    uint64_t fingerprint = key->number;
    if (digest->form == DIGEST_DOT) {
        const uint32_t x = dot(set, key, digest->coefficients);
        return (struct digits){
            x,
            digest->splits ? dot(set, key, digest->coefficients + digest->later_coefficients) : x};
    }
    if (digest->form == DIGEST_RESIDUE)
        fingerprint %= hash_prime(SCHEME_MODULO);
    else if (digest->form == DIGEST_OFFSET)
        fingerprint -= digest->factor;
    else if (set->settings.key_type == KEY_STRING)
        fingerprint = string_fingerprint(digest, set, key);
    if (!digest_is_wide(digest))
        return (struct digits){(uint32_t)fingerprint, (uint32_t)fingerprint};
    const uint32_t x = (uint32_t)(fingerprint * digest->x_factor >> digest->x_shift);
    return (struct digits){x,
                           digest->splits ? (uint32_t)(fingerprint * digest->y_factor >> 32) : x};
}

static void draw_coefficients(struct digest *digest, const struct keyset *set,
                              struct random *random)
{
    const bool textbook = digest->form == DIGEST_DOT;
    size_t first = digest->form == DIGEST_DIGITS ? DIGEST_HEAD_COEFFICIENTS : 0;
    size_t later = digest->adds_middle ? (set->longest - 15) / 2 : 0;
    if (textbook) {
        first = set->settings.key_type == KEY_STRING ? set->longest + 1 : DIGEST_WORD_DIGITS;
        later = digest->splits ? first : 0;
    }
    digest->later_coefficients = first;
    digest->coefficient_count = first + later;
    digest->coefficients = mem_zeroed(first + later, sizeof *digest->coefficients);
    for (size_t i = 0; i < first + later; i++)
        digest->coefficients[i] =
            textbook ? random_below(random, hash_prime(SCHEME_MODULO)) : random_next(random);
}

static struct digest draw(const struct candidate *candidate, const struct keyset *set,
                          struct random *random)
{
    struct digest digest = {.form = candidate->form,
                            .adds_length = candidate->adds_length,
                            .adds_middle = candidate->may_add_middle && set->longest > 16};
    digest.splits =
        set->count > MOST_UNSPLIT_KEYS && (digest_is_wide(&digest) || digest.form == DIGEST_DOT);
    digest.x_shift = digest.splits ? 64 - SPLIT_X_BITS : 32;
    digest.x_factor = random_next(random) | 1;
    digest.y_factor = random_next(random) | 1;
    digest.factor = candidate->factor == FACTOR_TWO       ? 2
                    : candidate->factor == FACTOR_31_BITS ? random_next(random) >> 33 | 1
                                                          : random_next(random) | 1;
    if (digest.form == DIGEST_OFFSET)
        digest.factor = keyset_lowest_number(set);
    draw_coefficients(&digest, set, random);
    return digest;
}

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

/* Fills in the digits, a batch at a time, until two repeat. `size` is a power of two. */
static bool tells_keys_apart(const struct digest *digest, const struct keyset *set,
                             struct digits *digits, uint32_t *seen, size_t size)
{
    enum { BATCH = 256 };
    memset(seen, 0, size * sizeof *seen);
    for (uint32_t hashed = 0, entered = 0; entered < set->count;) {
        for (; hashed < set->count && hashed < entered + BATCH; hashed++) {
            progress_step("hashing", hashed, set->count);
            digits[hashed] = digest_key(digest, set, &set->keys[hashed]);
        }
        while (entered < hashed) {
            if (!is_new(digits, entered++, seen, size))
                return false;
        }
    }
    return true;
}

static const struct candidate *candidate_for(const struct keyset *set, enum digest_style style,
                                             size_t index, bool *is_last)
{
    const bool strings = set->settings.key_type == KEY_STRING;
    const struct candidate *list = strings ? fast_strings : fast_integers;
    size_t count = strings ? COUNT_OF(fast_strings) : COUNT_OF(fast_integers);
    if (style == STYLE_TEXTBOOK) {
        list = strings ? textbook_strings : textbook_integers;
        count = strings ? COUNT_OF(textbook_strings) : COUNT_OF(textbook_integers);
    } else if (style == STYLE_OFFSET) {
        list = offsets;
        count = COUNT_OF(offsets);
    }
    *is_last = index + 1 >= count;
    return &list[*is_last ? count - 1 : index];
}

void digest_draw(struct digest *digest, const struct keyset *set, enum digest_style style,
                 uint64_t seed, struct digits *digits)
{
    size_t size = 2;
    while (size < 2 * set->count)
        size *= 2;
    uint32_t *seen = mem_zeroed(size, sizeof *seen);
    for (bool found = false; !found;) {
        const size_t index = digest->draws;
        struct random random = random_stream(seed, index);
        bool is_last;
        const struct candidate *candidate = candidate_for(set, style, index, &is_last);
        mem_release(digest->coefficients);
        *digest = draw(candidate, set, &random);
        digest->draws = index + 1;
        if (style == STYLE_FAST && set->count > MOST_UNSPLIT_KEYS && !digest->splits)
            continue;
        digest->blurs = set->settings.ignore_case && !is_last;
        found = tells_keys_apart(digest, set, digits, seen, size);
        if (!found && digest->blurs) {
            digest->blurs = false;
            found = tells_keys_apart(digest, set, digits, seen, size);
        }
    }
    mem_release(seen);
}
