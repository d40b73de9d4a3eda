#include "table/digest.h"

#include "base/mem.h"
#include "base/progress.h"
#include "table/hash.h"

#include <string.h>

/*
 * 32 bits tell this many keys apart in 7 draws of 8. For more, y is apart from x, and x shrinks to
 * 24 bits: that keeps the error of the division-free form small enough for a draw to agree with
 * the exact one on millions of keys.
 */
enum { MOST_UNSPLIT_KEYS = 32768, SPLIT_X_SHIFT = 40 };

/* Which words a sum takes, as bits. */
enum { LAST_WORD = 2, END_WORDS = 3, ALL_WORDS = 15 };

struct candidate {
    enum digest_form form;
    unsigned factor; /* of DIGEST_ENDS: one that costs no multiplication, or 0 to draw it */
    unsigned words;
    bool adds_length, may_add_middle;
};

/* Each list runs from cheap to sure. The last entry is drawn again until it works. */
static const struct candidate fast_strings[] = {
    {DIGEST_ENDS, .factor = 2},
    {DIGEST_ENDS, .factor = 2, .adds_length = true},
    {DIGEST_ENDS, .factor = 0},
    {DIGEST_ENDS, .adds_length = true},
    {DIGEST_PAIR, .adds_length = true},
    {DIGEST_WORDS, .words = END_WORDS},
    {DIGEST_WORDS, .words = END_WORDS, .adds_length = true},
    {DIGEST_WORDS, .words = ALL_WORDS, .adds_length = true},
    {DIGEST_WORDS, .words = ALL_WORDS, .adds_length = true, .may_add_middle = true},
    {DIGEST_DIGITS, .may_add_middle = true},
};
static const struct candidate by_length[] = {
    {DIGEST_ENDS, .factor = 2},
    {DIGEST_ENDS, .factor = 4},
    {DIGEST_ENDS, .factor = 8},
    {DIGEST_WORDS, .words = LAST_WORD},
    {DIGEST_ENDS, .factor = 0},
    {.form = DIGEST_PAIR},
    {DIGEST_WORDS, .words = END_WORDS},
    {DIGEST_WORDS, .words = ALL_WORDS},
    {DIGEST_WORDS, .words = ALL_WORDS},
    {DIGEST_WORDS, .words = ALL_WORDS, .may_add_middle = true},
    {DIGEST_WORDS, .words = ALL_WORDS, .may_add_middle = true},
};
static const struct candidate fast_integers[] = {{.form = DIGEST_LOW_HALF},
                                                 {.form = DIGEST_INTEGER}};
static const struct candidate textbook_strings[] = {{.form = DIGEST_DOT}};
static const struct candidate textbook_integers[] = {{.form = DIGEST_RESIDUE},
                                                     {.form = DIGEST_DOT}};
static const struct candidate offsets[] = {{.form = DIGEST_OFFSET}};

/* By style: for string keys, and for integers. */
static const struct candidates {
    const struct candidate *list;
    size_t count;
} all_candidates[][2] = {
    [STYLE_FAST] = {{fast_strings, COUNT_OF(fast_strings)},
                    {fast_integers, COUNT_OF(fast_integers)}},
    [STYLE_BY_LENGTH] = {{by_length, COUNT_OF(by_length)}, {NULL, 0}},
    [STYLE_TEXTBOOK] = {{textbook_strings, COUNT_OF(textbook_strings)},
                        {textbook_integers, COUNT_OF(textbook_integers)}},
    [STYLE_OFFSET] = {{NULL, 0}, {offsets, COUNT_OF(offsets)}},
};

static enum fks_case case_mode(const struct keyset *set)
{
    return set->settings.ignore_case ? FKS_IGNORE_CASE : FKS_MATCH_CASE;
}

bool digest_is_wide(const struct digest *digest)
{
    return digest->form == DIGEST_PAIR || digest->form == DIGEST_WORDS ||
           digest->form == DIGEST_DIGITS || digest->form == DIGEST_INTEGER;
}

static uint64_t blur_of(const struct digest *digest)
{
    return digest->blurs ? UINT64_C(0x2020202020202020) : 0;
}

static uint64_t middle_sum(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key)
{
    const uint64_t *c = digest->coefficients + digest->later_coefficients;
    if (digest->form == DIGEST_DIGITS)
        return fks_dot_middle(key->text, key->length, c, case_mode(set));
    uint64_t sum = 0;
    for (size_t i = 8; i + 8 < key->length; i += 8)
        sum += *c++ * (fks_load_as(key->text + i, 8, case_mode(set)) | blur_of(digest));
    return sum;
}

static uint64_t words_sum(const struct digest *digest, const struct words *words, size_t length)
{
    const uint64_t *c = digest->coefficients, blur = blur_of(digest);
    uint64_t sum = digest->length_factor * length;
    if (digest->form == DIGEST_ENDS)
        return sum + digest->factors[0] * (words->head | blur) + (words->tail | blur);
    if (digest->form == DIGEST_PAIR)
        return digest->factors[0] * (2 * (words->word[0] | blur) + (words->word[1] | blur) + sum);
    if (digest->form == DIGEST_WORDS) {
        for (size_t i = 0; i < digest->reading.count; i++)
            sum += digest->factors[i] * (words->word[i] | blur);
        return sum;
    }
    sum = fks_dot_word(words->word[0], c) + c[DIGEST_HEAD_COEFFICIENTS - 1] * length;
    return sum +
           (digest->reading.count > 1 ? fks_dot_word(words->word[1], c + DIGEST_WORD_DIGITS) : 0);
}

static uint64_t string_sum(const struct digest *digest, const struct keyset *set,
                           const struct keyword *key)
{
    const struct words words = words_of(set, key, digest->reading);
    const bool has_middle = digest->middle_after > 0 && key->length > digest->middle_after;
    return words_sum(digest, &words, key->length) + (has_middle ? middle_sum(digest, set, key) : 0);
}

static uint32_t narrow(const struct digest *digest, uint64_t sum)
{
    return (uint32_t)(digest_is_wide(digest) ? sum >> 32 : sum);
}

uint32_t digest_words(const struct digest *digest, const struct words *words)
{
    return narrow(digest, words_sum(digest, words, 0));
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
    uint64_t sum = key->number;
    if (digest->form == DIGEST_DOT) {
        const uint32_t x = dot(set, key, digest->coefficients);
        return (struct digits){
            x,
            digest->splits ? dot(set, key, digest->coefficients + digest->later_coefficients) : x};
    }
    if (digest->form == DIGEST_RESIDUE)
        sum %= hash_prime(SCHEME_MODULO);
    else if (digest->form == DIGEST_OFFSET)
        sum -= digest->factors[0];
    else if (digest->form == DIGEST_INTEGER)
        sum *= digest->factors[0];
    else if (set->settings.key_type == KEY_STRING)
        sum = string_sum(digest, set, key);
    if (digest->splits)
        return (struct digits){(uint32_t)(sum >> SPLIT_X_SHIFT), (uint32_t)(sum ^ sum >> 32)};
    const uint32_t y = narrow(digest, sum);
    return (struct digits){digest->style == STYLE_BY_LENGTH ? key->length : y, y};
}

static void draw_coefficients(struct digest *digest, const struct keyset *set,
                              struct random *random)
{
    const bool textbook = digest->form == DIGEST_DOT;
    size_t first = digest->form == DIGEST_DIGITS ? DIGEST_HEAD_COEFFICIENTS : 0;
    size_t later = digest->middle_after == 0       ? 0
                   : digest->form == DIGEST_DIGITS ? (set->longest - 15) / 2
                                                   : (set->longest - 9) / 8;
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

static void draw(struct digest *digest, const struct candidate *candidate, const struct keyset *set,
                 struct random *random)
{
    const enum digest_form form = candidate->form;
    const size_t covered = form == DIGEST_DIGITS ? 16 : digest->reading.count * WORD_BYTES;
    mem_release(digest->coefficients);
    *digest = (struct digest){.style = digest->style,
                              .form = form,
                              .reading = digest->reading,
                              .draws = digest->draws + 1};
    digest->splits =
        set->count > MOST_UNSPLIT_KEYS && (digest_is_wide(digest) || form == DIGEST_DOT);
    digest->middle_after = candidate->may_add_middle && set->longest > covered ? covered : 0;
    for (size_t i = 0; i < digest->reading.count; i++) {
        if (form == DIGEST_INTEGER || form == DIGEST_PAIR || candidate->words >> i & 1 ||
            digest->reading.count == 1)
            digest->factors[i] = random_next(random) | 1;
    }
    if (candidate->adds_length)
        digest->length_factor = form == DIGEST_WORDS ? random_next(random) | 1 : 1;
    if (form == DIGEST_ENDS)
        digest->factors[0] = candidate->factor ? candidate->factor : random_next(random) >> 33 | 1;
    if (form == DIGEST_OFFSET)
        digest->factors[0] = keyset_lowest_number(set);
    draw_coefficients(digest, set, random);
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

/* A try costs a pass over the keys. A large set has little chance without 64 bits and the length. */
static bool is_worth_a_try(const struct digest *digest, const struct keyset *set)
{
    if (digest->form == DIGEST_PAIR && digest->reading.count == 1)
        return false;
    if (digest->style != STYLE_FAST || set->count <= MOST_UNSPLIT_KEYS)
        return true;
    return digest->splits && (digest->form != DIGEST_WORDS || digest->length_factor != 0);
}

bool digest_draw(struct digest *digest, const struct keyset *set, uint64_t seed,
                 struct digits *digits)
{
    const struct candidates *candidates =
        &all_candidates[digest->style][set->settings.key_type != KEY_STRING];
    const size_t last = candidates->count - 1;
    size_t size = 2;
    while (size < 2 * set->count)
        size *= 2;
    uint32_t *seen = mem_zeroed(size, sizeof *seen);
    bool found = false;
    while (!found && (digest->style != STYLE_BY_LENGTH || digest->draws <= last)) {
        struct random random = random_stream(seed, digest->draws);
        draw(digest, &candidates->list[digest->draws < last ? digest->draws : last], set, &random);
        if (!is_worth_a_try(digest, set))
            continue;
        digest->blurs = set->settings.ignore_case &&
                        (digest->form == DIGEST_ENDS || digest->form == DIGEST_PAIR ||
                         digest->form == DIGEST_WORDS);
        found = tells_keys_apart(digest, set, digits, seen, size);
        if (!found && digest->blurs) {
            digest->blurs = false;
            found = tells_keys_apart(digest, set, digits, seen, size);
        }
    }
    mem_release(seen);
    return found;
}
