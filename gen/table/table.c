#include "table/table.h"
#include "base/base.h"

const char *const lookup_names[LOOKUP_COUNT] = {
    [LOOKUP_EMPTY] = "empty", [LOOKUP_WORDS] = "words", [LOOKUP_PADDED] = "padded",
    [LOOKUP_BYTES] = "bytes", [LOOKUP_PLAIN] = "plain", [LOOKUP_INTEGER] = "integer",
};

const char *const form_names[FORM_COUNT] = {
    [FORM_LENGTHS] = "lengths", [FORM_EVEN] = "even",     [FORM_SHARED] = "shared",
    [FORM_SMALL] = "small",     [FORM_FLAT] = "flat",     [FORM_CLASSIC] = "classic",
    [FORM_PICKED] = "picked",   [FORM_DIRECT] = "direct",
};

static uint32_t slot_of(const struct table *table, struct digits digits)
{
    if (table->levels == 0)
        return digits.x < table->slot_count ? digits.x : 0;
    if (table->levels == 1)
        return hash_slot(&table->first, digits.x, table->slot_count);
    const struct bucket *bucket =
        &table->buckets[table->digest.by_length
                            ? digits.x - table->least_length
                            : hash_slot(&table->first, digits.x, table->bucket_count)];
    if (bucket->width == 0)
        return 0;
    return bucket->start + hash_slot(&table->functions[bucket->function], digits.y, bucket->width);
}

/* Hashing a batch before looking any of it up lets the cache misses of a large table overlap. */
bool table_verify(const struct table *table)
{
    enum { BATCH = 256 };
    const struct keyset *set = table->set;
    struct digits digits[BATCH];
    for (size_t start = 0; start < set->count; start += BATCH) {
        const size_t count = set->count - start < BATCH ? set->count - start : BATCH;
        for (size_t i = 0; i < count; i++) {
            progress_step("verifying", start + i, set->count);
            digits[i] = digest_key(&table->digest, set, &set->keys[start + i]);
        }
        for (size_t i = 0; i < count; i++) {
            if (table->slots[slot_of(table, digits[i])] != start + i + 1)
                return false;
        }
    }
    return !table->trie.nodes || trie_verify(&table->trie, table->input);
}
