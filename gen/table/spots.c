#include "base/base.h"
#include "table/private.h"

/* The keys of one length. */
struct group {
    struct digest *digest;
    const struct keyset *set;
    struct keyword *keys;
    size_t count, length;
    struct digits *digits;
};

static size_t count_apart(const struct group *group, size_t most_repeats)
{
    return apart_count(group->digest, group->set, group->keys, group->count, group->digits,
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
            group->digest->spots[group->length] =
                (struct spots){{(uint16_t)first, (uint16_t)(last - moved)}};
            if (count_apart(group, 0) == group->count)
                return true;
        }
    }
    return false;
}

/*
 * Makes the last pick the unit that tells the most keys apart, given the picks before it. A lookup
 * compares the first unit first, which turns more text away if x is made of others.
 */
static bool choose_pick(const struct group *group)
{
    uint16_t *pick = &group->digest->spots[group->length].at[group->digest->pick_count - 1];
    uint16_t best = 0;
    size_t most = 0;
    for (size_t at = group->length; at-- > 0 && most < group->count;) {
        *pick = (uint16_t)at;
        const size_t apart = count_apart(group, group->count - most);
        best = apart > most ? *pick : best;
        most = apart > most ? apart : most;
    }
    *pick = best;
    return most == group->count;
}

static bool choose_for_each_length(struct group *group)
{
    const struct keyset *set = group->set;
    const bool picks = group->digest->form == DIGEST_PICKS;
    bool all = true;
    for (size_t length = set->shortest; length <= set->longest && (all || picks); length++) {
        group->length = length;
        group->count = 0;
        for (size_t i = 0; i < set->count; i++) {
            if (set->keys[i].length == length)
                group->keys[group->count++] = set->keys[i];
        }
        if (group->count > 0)
            all = (picks ? choose_pick(group) : choose_windows(group)) && all;
    }
    return all;
}

bool spots_choose(struct digest *digest, const struct keyset *set, struct digits *digits)
{
    struct group group = {digest, set, mem_zeroed(set->count, sizeof *group.keys),
                          .digits = digits};
    bool found;
    do {
        digest->pick_count += digest->form == DIGEST_PICKS;
        found = choose_for_each_length(&group);
    } while (!found && digest->form == DIGEST_PICKS && digest->pick_count < MOST_PICKS);
    mem_release(group.keys);
    return found;
}
