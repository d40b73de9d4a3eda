#include "base/base.h"
#include "set/set.h"
#include "table/private.h"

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
    uint32_t draws; /* 0 ends a list */
    bool has_window, spreads, splits;
};

/* Each list runs from cheap to sure. */
static const struct candidate fast_strings[] = {
    {DIGEST_ENDS, .draws = 1},
    {DIGEST_PAIR, .draws = 2},
    {DIGEST_WORDS, .draws = 2},
    {DIGEST_WORDS, 16, .spreads = true},
    {0},
};
static const struct candidate by_length[] = {
    {DIGEST_ENDS, .draws = 1},
    {DIGEST_PAIR, .draws = 1},
    {DIGEST_ENDS, 1, .has_window = true},
    {DIGEST_WORDS, .draws = 2},
    {DIGEST_WORDS, 2, .spreads = true},
    {0},
};
static const struct candidate picks[] = {{DIGEST_PICKS, .draws = 1}, {0}};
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
    [STYLE_PICKS] = {picks, NULL, true},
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
    if (digest->form == DIGEST_WORDS) {
        digest->length_factor *= random_next(random) | 1;
        if (candidate->spreads && words_fall_short(set, set->longest, digest->word_count))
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
    mem_release(digest->spots);
    *digest = (struct digest){
        .style = digest->style,
        .form = form,
        .word_count = digest->word_count,
        .by_length = digest->by_length,
        .splits = candidate->splits ||
                  (set->count > MOST_UNSPLIT_KEYS && (digest_is_wide(form) || form == DIGEST_DOT)),
        .spreads = candidate->spreads,
        .draws = digest->draws + 1,
    };
    draw_factors(digest, candidate, set, random);
    if (candidate->has_window || form == DIGEST_WINDOWS || form == DIGEST_PICKS)
        digest->spots = mem_zeroed(set->longest + 1, sizeof *digest->spots);
    if (form == DIGEST_DOT) {
        digest->coefficient_count = (set->longest + 1) * (digest->splits ? 2 : 1);
        digest->coefficients = mem_zeroed(digest->coefficient_count, sizeof *digest->coefficients);
        for (size_t i = 0; i < digest->coefficient_count; i++)
            digest->coefficients[i] = random_below(random, hash_prime(SCHEME_MODULO));
    }
}

static bool works(struct digest *digest, const struct keyset *set, struct digits *digits)
{
    return (!digest->spots || spots_choose(digest, set, digits)) &&
           apart_count(digest, set, set->keys, set->count, digits, 0) == set->count;
}

/* A try costs a pass over the keys, and a large set has little chance with 32 bits. */
static bool is_worth_a_try(const struct digest *digest, const struct keyset *set)
{
    if (digest->form == DIGEST_PAIR && digest->word_count == 1)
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
        digest->blurs = set->settings.ignore_case && digest->word_count > 0;
        if (digest->blurs && works(digest, set, digits))
            return true;
        digest->blurs = false;
        if (works(digest, set, digits))
            return true;
    }
    return false;
}
