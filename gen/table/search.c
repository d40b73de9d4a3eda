#include "table/search.h"

#include "base/mem.h"
#include "base/progress.h"
#include "set/number.h"
#include "table/hash.h"

#include <limits.h>
#include <string.h>

/* 32 bits tell this many keys apart in 7 draws of 8. For more, y is a hash of its own. */
enum { MOST_UNSPLIT_KEYS = 32768 };

/* A table for size first tries to tell 64-bit keys apart by their low halves, in less code. */
enum { LOW_HALF_DRAWS = 4 };

/* A candidate with this many draws is universal, so it ends the search on every set. */
enum { ENDLESS = INT_MAX };

struct candidate {
    enum digest_form form;
    size_t draws;    /* 0 ends a list */
    unsigned factor; /* of DIGEST_ENDS: one that costs no multiplication */
    bool has_window, spreads, splits;
    bool shifts; /* where the reading could mix, since a short key's two words then overlap less */
};

/* Each list runs from cheap to sure. */
static const struct candidate fast_strings[] = {
    {DIGEST_ENDS, 1, .factor = 2},  {DIGEST_ENDS, 1, .factor = 8},
    {DIGEST_PAIR, .draws = 1},      {DIGEST_PAIR, 1, .shifts = true},
    {DIGEST_WORDS, .draws = 2},     {DIGEST_WORDS, 8, .spreads = true},
    {DIGEST_DOT, .draws = ENDLESS},
};
static const struct candidate by_length[] = {
    {DIGEST_ENDS, 1, .factor = 2},
    {DIGEST_ENDS, 1, .factor = 4},
    {DIGEST_ENDS, 1, .factor = 8},
    {DIGEST_LAST, .draws = 1},
    {DIGEST_PAIR, .draws = 1},
    {DIGEST_ENDS, 1, .factor = 2, .has_window = true},
    {DIGEST_WORDS, .draws = 2},
    {DIGEST_WORDS, 2, .spreads = true},
    {0},
};
static const struct candidate padded[] = {
    {DIGEST_FRONT, .draws = 1}, {DIGEST_WINDOWS, .draws = 1}, {0}};
static const struct candidate small_strings[] = {{DIGEST_BYTES, .draws = 64}, {0}};
static const struct candidate small_drawn_strings[] = {
    {DIGEST_BYTES, .draws = 16}, {DIGEST_BYTES, 64, .splits = true}, {0}};
static const struct candidate textbook_strings[] = {{DIGEST_DOT, .draws = ENDLESS}};

static const struct candidate fast_integers[] = {{DIGEST_LOW_HALF, .draws = 1},
                                                 {DIGEST_PRODUCT, .draws = ENDLESS}};
static const struct candidate small_integers[] = {{DIGEST_SMALL_PRODUCT, .draws = 64}, {0}};
static const struct candidate small_drawn_integers[] = {
    {DIGEST_SMALL_PRODUCT, .draws = 16}, {DIGEST_SMALL_PRODUCT, 64, .splits = true}, {0}};
static const struct candidate textbook_integers[] = {{DIGEST_RESIDUE, .draws = 1},
                                                     {DIGEST_PRODUCT, .draws = ENDLESS}};
static const struct candidate offsets[] = {{DIGEST_OFFSET, .draws = ENDLESS}};

static const struct {
    const struct candidate *strings, *integers;
    bool by_length;
} styles[] = {
    [STYLE_FAST] = {fast_strings, fast_integers, false},
    [STYLE_BY_LENGTH] = {by_length, NULL, true},
    [STYLE_PADDED] = {padded, NULL, true},
    [STYLE_SMALL_BY_LENGTH] = {small_strings, NULL, true},
    [STYLE_SMALL_DRAWN] = {small_drawn_strings, small_drawn_integers, false},
    [STYLE_SMALL_FLAT] = {small_strings, small_integers, false},
    [STYLE_TEXTBOOK] = {textbook_strings, textbook_integers, false},
    [STYLE_OFFSET] = {NULL, offsets, false},
};

void search_begin(struct digest *digest, enum digest_style style)
{
    *digest = (struct digest){.style = style, .by_length = styles[style].by_length};
}

/* NULL if the style has none left. */
static const struct candidate *next_candidate(const struct digest *digest, const struct keyset *set)
{
    const struct candidate *candidate = set->settings.key_type == KEY_STRING
                                            ? styles[digest->style].strings
                                            : styles[digest->style].integers;
    for (size_t draws = digest->draws; candidate->draws > 0 && draws >= candidate->draws;)
        draws -= candidate++->draws;
    return candidate->draws > 0 ? candidate : NULL;
}

static void draw_factors(struct digest *digest, const struct candidate *candidate,
                         const struct keyset *set, struct random *random)
{
    uint64_t *factors = digest->factors;
    for (size_t i = 0; i < MOST_WORDS; i++)
        factors[i] = random_next(random) | 1;
    digest->length_factor = !digest->by_length;
    if (digest->form == DIGEST_ENDS) {
        factors[0] = candidate->factor;
    } else if (digest->form == DIGEST_WORDS) {
        digest->length_factor *= random_next(random) | 1;
        if (candidate->spreads && set->longest > digest->reading.count * WORD_BYTES)
            digest->middle_factor = random_next(random) | 1;
    } else if (digest->form == DIGEST_BYTES) {
        /* A factor of one byte saves an 8-bit machine a multiplication, and only y needs more. */
        factors[0] = (factors[0] & UINT8_MAX) | 0x20;
        factors[1] &= UINT16_MAX;
    } else if (digest->form == DIGEST_SMALL_PRODUCT) {
        const bool reads_high_half =
            number_type_size(set->settings.key_type) > 4 && digest->draws > LOW_HALF_DRAWS;
        for (size_t i = 0; i < MOST_WORDS; i++)
            factors[i] &= i < 2 || reads_high_half ? UINT32_MAX : 0;
    } else if (digest->form == DIGEST_OFFSET) {
        factors[0] = keyset_lowest_number(set);
    }
}

static void draw(struct digest *digest, const struct candidate *candidate, const struct keyset *set,
                 struct random *random)
{
    const enum digest_form form = candidate->form;
    mem_release(digest->coefficients);
    mem_release(digest->windows);
    *digest = (struct digest){
        .style = digest->style,
        .form = form,
        .reading = digest->reading,
        .by_length = digest->by_length,
        .splits = candidate->splits ||
                  (set->count > MOST_UNSPLIT_KEYS && (digest_is_wide(form) || form == DIGEST_DOT)),
        .spreads = candidate->spreads,
        .draws = digest->draws + 1,
    };
    digest->reading.mixes = digest->reading.may_mix && !candidate->shifts;
    draw_factors(digest, candidate, set, random);
    if (candidate->has_window || form == DIGEST_WINDOWS)
        digest->windows = mem_zeroed(set->longest + 1, sizeof *digest->windows);
    if (form == DIGEST_DOT) {
        digest->coefficient_count = (set->longest + 1) * (digest->splits ? 2 : 1);
        digest->coefficients = mem_zeroed(digest->coefficient_count, sizeof *digest->coefficients);
        for (size_t i = 0; i < digest->coefficient_count; i++)
            digest->coefficients[i] = random_below(random, hash_prime(SCHEME_MODULO));
    }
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

/* Fills in the digits of the keys, a batch at a time, until two repeat. */
static bool tells_apart(const struct digest *digest, const struct keyset *set,
                        const struct keyword *keys, size_t count, struct digits *digits)
{
    enum { BATCH = 256 };
    size_t size = 2;
    while (size < 2 * count)
        size *= 2;
    uint32_t *seen = mem_zeroed(size, sizeof *seen);
    bool are_apart = true;
    for (uint32_t hashed = 0, entered = 0; entered < count && are_apart;) {
        for (; hashed < count && hashed < entered + BATCH; hashed++) {
            progress_step("hashing", hashed, count);
            digits[hashed] = digest_key(digest, set, &keys[hashed]);
        }
        while (entered < hashed && are_apart)
            are_apart = is_new(digits, entered++, seen, size);
    }
    mem_release(seen);
    return are_apart;
}

/* Tries the key's two ends first, and then moves inwards. DIGEST_ENDS has only the first window. */
static bool choose_windows(struct digest *digest, const struct keyset *set,
                           const struct keyword *keys, size_t count, struct digits *digits)
{
    const size_t length = keys[0].length, room = length > WINDOW_BYTES ? length - WINDOW_BYTES : 0;
    const size_t last = room < UINT8_MAX ? room : UINT8_MAX;
    const size_t seconds = digest->form == DIGEST_WINDOWS ? last + 1 : 1;
    for (size_t moved = 0; moved < seconds; moved++) {
        for (size_t first = 0; first <= last; first++) {
            digest->windows[length] = (struct windows){(uint8_t)first, (uint8_t)(last - moved)};
            if (tells_apart(digest, set, keys, count, digits))
                return true;
        }
    }
    return false;
}

static bool choose_all_windows(struct digest *digest, const struct keyset *set,
                               struct digits *digits)
{
    struct keyword *keys = mem_zeroed(set->count, sizeof *keys);
    bool found = true;
    for (size_t length = set->shortest; length <= set->longest && found; length++) {
        size_t count = 0;
        for (size_t i = 0; i < set->count; i++) {
            if (set->keys[i].length == length)
                keys[count++] = set->keys[i];
        }
        found = count == 0 || choose_windows(digest, set, keys, count, digits);
    }
    mem_release(keys);
    return found;
}

static bool works(struct digest *digest, const struct keyset *set, struct digits *digits)
{
    return (!digest->windows || choose_all_windows(digest, set, digits)) &&
           tells_apart(digest, set, set->keys, set->count, digits);
}

/* A try costs a pass over the keys, and a large set has little chance with 32 bits. */
static bool is_worth_a_try(const struct digest *digest, const struct keyset *set)
{
    if ((digest->form == DIGEST_LAST || digest->form == DIGEST_PAIR) && digest->reading.count == 1)
        return false;
    return digest->style != STYLE_FAST || set->count <= MOST_UNSPLIT_KEYS || digest->splits;
}

bool search_digest(struct digest *digest, const struct keyset *set, uint64_t seed,
                   struct digits *digits)
{
    for (const struct candidate *candidate; (candidate = next_candidate(digest, set));) {
        struct random random = random_stream(seed, digest->draws);
        draw(digest, candidate, set, &random);
        if (!is_worth_a_try(digest, set))
            continue;
        digest->blurs =
            set->settings.ignore_case && digest->form != DIGEST_DOT && digest->form != DIGEST_BYTES;
        if (digest->blurs && works(digest, set, digits))
            return true;
        digest->blurs = false;
        if (works(digest, set, digits))
            return true;
    }
    return false;
}
