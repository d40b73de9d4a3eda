/* Integer keys in a dense range index the slots themselves. */
#include "base/base.h"
#include "table/private.h"

#include <inttypes.h>

enum { FREE_SLOTS = 256 /* any range this small is dense */, MOST_SLOTS_PER_KEY = 8 };

/* The highest key less the lowest. */
static uint64_t spread(const struct keyset *set)
{
    const uint64_t lowest = keyset_lowest_number(set);
    uint64_t most = 0;
    for (size_t i = 0; i < set->count; i++) {
        if (set->keys[i].number - lowest > most)
            most = set->keys[i].number - lowest;
    }
    return most;
}

static const char *refuse(const struct keyset *set)
{
    if (set->settings.key_type == KEY_STRING)
        return "needs integer keys; set key_type, or use layout fks";
    if (set->settings.family != FAMILY_CARTER_WEGMAN)
        return "does not hash, so it has no family to choose; drop family";
    const uint64_t distance = spread(set);
    if (distance >= FREE_SLOTS && distance >= (uint64_t)MOST_SLOTS_PER_KEY * set->count)
        return string_format("needs dense keys, but these %zu lie up to %" PRIu64 " apart, and the "
                             "limit is %d slots or %d a key; use layout fks",
                             set->count, distance, FREE_SLOTS, MOST_SLOTS_PER_KEY);
    return NULL;
}

static bool fill(struct build *build)
{
    struct table *table = build->table;
    table->slot_count = (uint32_t)spread(table->set) + 1;
    table->slots = mem_zeroed(table->slot_count, sizeof *table->slots);
    for (uint32_t i = 0; i < build->count; i++)
        table->slots[build->digits[i].x] = i + 1;
    return true;
}

const struct layout layout_direct = {FORM_DIRECT, STYLE_OFFSET, .refuse = refuse, .fill = fill};
