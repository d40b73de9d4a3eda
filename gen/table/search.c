/* Finds a digest that tells a set's keys apart, by trying a layout's candidates in turn. */
#include "table/private.h"

/* 32 bits tell this many keys apart in 7 draws of 8. For more, y is a hash of its own. */
enum { MOST_UNSPLIT_KEYS = 32768 };

/* A table for size first tries to tell 64-bit keys apart by their low halves, in less code. */
enum { LOW_HALF_DRAWS = 4 };

/* Enters xys[i] in an open table of positions plus one. False if the same x and y are there. */
static bool is_new(const struct xy *xys, uint32_t i, uint32_t *seen, size_t size)
{
    const uint64_t both = (uint64_t)xys[i].x << 32 | xys[i].y;
    size_t cell = (size_t)(both * UINT64_C(0x9e3779b97f4a7c15) >> 40) & (size - 1);
    for (; seen[cell] != 0; cell = (cell + 1) & (size - 1)) {
        if (xys[seen[cell] - 1].x == xys[i].x && xys[seen[cell] - 1].y == xys[i].y)
            return false;
    }
    seen[cell] = i + 1;
    return true;
}

/*
 * Fills in the x and y of each key, and returns how many of them differ. It gives up, with a lower
 * number, once more than `most_repeats` have repeated an earlier one. Hashing a batch before
 * entering any of it lets the cache misses of a large set overlap.
 */
static size_t count_distinct(const struct digest *digest, const struct keyset *set,
                             const struct keyword *keys, size_t count, struct xy *xys,
                             size_t most_repeats)
{
    enum { BATCH = 256 };
    const size_t size = power_of_two_from(2 * count);
    size_t repeats = 0;
    uint32_t *seen = mem_zeroed(size, sizeof *seen), entered = 0;
    for (uint32_t hashed = 0; entered < count && repeats <= most_repeats;) {
        for (; hashed < count && hashed < entered + BATCH; hashed++) {
            progress_step("hashing", hashed, count);
            xys[hashed] = digest_key(digest, set, &keys[hashed]);
        }
        while (entered < hashed && repeats <= most_repeats)
            repeats += !is_new(xys, entered++, seen, size);
    }
    mem_release(seen);
    return entered - repeats;
}

/* The keys of one length. */
struct group {
    struct digest *digest;
    const struct keyset *set;
    struct keyword *keys;
    size_t count, length;
    struct xy *xys;
};

static size_t count_in_group(const struct group *group, size_t most_repeats)
{
    return count_distinct(group->digest, group->set, group->keys, group->count, group->xys,
                          most_repeats);
}

/* Tries the key's two ends first, and then moves inwards. DIGEST_ENDS has only the first window. */
static bool choose_windows(const struct group *group)
{
    const size_t size = units_size(group->set, group->length), unit = units_size(group->set, 1);
    const size_t room = size > WINDOW_BYTES ? size - WINDOW_BYTES : 0;
    const size_t last = room < UINT8_MAX ? room : UINT8_MAX;
    const size_t seconds = group->digest->form == DIGEST_WINDOWS ? last + 1 : 1;
    for (size_t moved = 0; moved < seconds; moved++) {
        for (size_t first = 0; first <= last; first += unit) {
            group->digest->places[group->length] =
                (struct places){{(uint16_t)first, (uint16_t)(last - moved)}};
            if (count_in_group(group, 0) == group->count)
                return true;
        }
    }
    return false;
}

static bool is_picked(const uint16_t *places, size_t count, size_t place)
{
    for (size_t i = 0; i < count; i++) {
        if (places[i] == place)
            return true;
    }
    return false;
}

/*
 * Sets the newest place to the one that tells the most keys apart, of those that x does not have
 * yet. Where x has the whole key already, the place is 0.
 */
static bool choose_place(const struct group *group)
{
    uint16_t *places = group->digest->places[group->length].at;
    const size_t newest = group->digest->place_count - 1;
    uint16_t best = 0;
    size_t most = 0;
    for (size_t place = group->length - 1; place-- > 1 && most < group->count;) {
        if (is_picked(places, newest, place))
            continue;
        places[newest] = (uint16_t)place;
        const size_t distinct = count_in_group(group, group->count - most);
        best = distinct > most ? places[newest] : best;
        most = distinct > most ? distinct : most;
    }
    places[newest] = best;
    return count_in_group(group, 0) == group->count;
}

/* Whether the keys of every length differ in x. New places are chosen for all lengths in any case. */
static bool choose_for_each_length(struct group *group)
{
    const struct keyset *set = group->set;
    const bool picks = group->digest->form == DIGEST_PICKED;
    bool all = true;
    for (size_t length = set->shortest; length <= set->longest && (all || picks); length++) {
        group->length = length;
        group->count = 0;
        for (size_t i = 0; i < set->count; i++) {
            if (set->keys[i].length == length)
                group->keys[group->count++] = set->keys[i];
        }
        if (group->count > 0)
            all = (picks ? choose_place(group) : choose_windows(group)) && all;
    }
    return all;
}

/*
 * gperf's stand-in compares four bytes at a time, and leaves a shorter key to x. So x must have the
 * middle one of three bytes, and may blur the case only if such keys are made of letters.
 */
static bool x_decides_short_keys(const struct digest *digest, const struct keyset *set)
{
    for (const struct keyword *key = set->keys; key < set->keys + set->count; key++) {
        if (key->length == 3 && digest->place_count == 0)
            return false;
        if (key->length <= 3 && digest->blurs &&
            strspn(key->text, "abcdefghijklmnopqrstuvwxyz") < key->length)
            return false;
    }
    return true;
}

static bool tells_keys_apart(const struct digest *digest, const struct keyset *set, struct xy *xys)
{
    if (digest->form == DIGEST_PICKED && set->settings.goal == GOAL_SPEED &&
        !x_decides_short_keys(digest, set))
        return false;
    return count_distinct(digest, set, set->keys, set->count, xys, 0) == set->count;
}

/* Chooses where to read the keys of each length, if the digest has that choice, and tests it. */
static bool works(struct digest *digest, const struct keyset *set, struct xy *xys)
{
    if (!digest->places)
        return tells_keys_apart(digest, set, xys);
    struct group group = {digest, set, mem_zeroed(set->count, sizeof *group.keys), .xys = xys};
    const bool picks = digest->form == DIGEST_PICKED;
    digest->place_count = 0;
    bool found = (picks || choose_for_each_length(&group)) && tells_keys_apart(digest, set, xys);
    while (!found && picks && digest->place_count < MOST_PLACES) {
        digest->place_count++;
        found = choose_for_each_length(&group) && tells_keys_apart(digest, set, xys);
    }
    mem_release(group.keys);
    return found;
}

/* NULL if the list has none left. */
static const struct candidate *next_candidate(const struct candidate *candidate, size_t draws)
{
    while (candidate->draws > 0 && draws >= candidate->draws)
        draws -= candidate++->draws;
    return candidate->draws > 0 ? candidate : NULL;
}

static bool is_wide(enum digest_form form)
{
    return form == DIGEST_PAIR || form == DIGEST_WORDS || form == DIGEST_PRODUCT;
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
    mem_release(digest->places);
    *digest = (struct digest){
        .form = form,
        .word_count = digest->word_count,
        .by_length = digest->by_length,
        .splits = candidate->splits ||
                  (set->count > MOST_UNSPLIT_KEYS && (is_wide(form) || form == DIGEST_DOT)),
        .spreads = candidate->spreads,
        .has_16_bits =
            set->settings.family == FAMILY_CARTER_WEGMAN || set->settings.goal == GOAL_SIZE,
        .draws = digest->draws + 1,
    };
    draw_factors(digest, candidate, set, random);
    if (candidate->has_window || form == DIGEST_WINDOWS || form == DIGEST_PICKED)
        digest->places = mem_zeroed(set->longest + 1, sizeof *digest->places);
    if (form == DIGEST_DOT) {
        digest->coefficient_count = (set->longest + 1) * (digest->splits ? 2 : 1);
        digest->coefficients = mem_zeroed(digest->coefficient_count, sizeof *digest->coefficients);
        for (size_t i = 0; i < digest->coefficient_count; i++)
            digest->coefficients[i] = random_below(random, hash_prime(SCHEME_MODULO));
    }
}

/* A try costs a pass over the keys, and these digests have little chance with a large set. */
static bool is_worth_a_try(const struct digest *digest, const struct keyset *set)
{
    if (digest->form == DIGEST_PAIR && digest->word_count == 1)
        return false;
    return set->count <= MOST_UNSPLIT_KEYS ||
           (digest->form != DIGEST_ENDS && digest->form != DIGEST_LOW_HALF);
}

bool search_digest(struct digest *digest, const struct candidate *candidates,
                   const struct keyset *set, uint64_t seed, struct xy *xys)
{
    for (const struct candidate *each; (each = next_candidate(candidates, digest->draws));) {
        struct random random = random_stream(seed, digest->draws);
        draw(digest, each, set, &random);
        if (!is_worth_a_try(digest, set))
            continue;
        digest->blurs =
            set->settings.ignore_case && (digest->word_count > 0 || digest->form == DIGEST_PICKED);
        if (digest->blurs && works(digest, set, xys))
            return true;
        digest->blurs = false;
        if (works(digest, set, xys))
            return true;
    }
    return false;
}
