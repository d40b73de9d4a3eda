/* The averages that the theory promises, over many seeds. */
#include "fks_dict.h"
#include "table/table.h"
#include "unit.h"

enum { SEEDS = 400, KEYS = 256, BUCKETS = 2 * KEYS /* of a dictionary at its fullest */ };

struct sample {
    double sum, squares;
};

static void observe(struct sample *sample, double value)
{
    sample->sum += value;
    sample->squares += value * value;
}

/* Whether the mean is under the bound, or within three standard errors of it. */
static bool is_within(const struct sample *sample, double bound)
{
    const double mean = sample->sum / SEEDS, excess = mean - bound;
    const double variance = (sample->squares - SEEDS * mean * mean) / (SEEDS - 1);
    return excess <= 0 || excess * excess <= 9 * variance / SEEDS;
}

static struct keyset *classic_keyset(bool integers)
{
    struct text yaml = {0};
    if (!integers)
        return numbered_keyset("layout: classic", KEYS);
    text_put(&yaml, "layout: classic\nkey_type: uint32\nkeywords:\n");
    for (int i = 0; i < KEYS; i++)
        text_format(&yaml, "- %d\n", i * KEYS); /* all in one bucket under x mod n */
    return keyset_of(yaml.bytes);
}

START_TEST(classic_meets_its_bounds_on_average)
{
    struct keyset *set = classic_keyset(_i == 1);
    struct sample squares = {0};
    uint64_t first_draws = 0, second_draws = 0, buckets_in_use = 0;
    for (set->settings.seed = 0; set->settings.seed < SEEDS; set->settings.seed++) {
        struct table table;
        ck_assert(table_build(&table, set, NULL));
        observe(&squares, (double)table.square_sum);
        first_draws += table.first_draws;
        second_draws += table.second_draws;
        for (uint32_t b = 0; b < table.bucket_count; b++)
            buckets_in_use += table.buckets[b].size > 0;
    }
    ck_assert(is_within(&squares, 2 * KEYS));
    ck_assert(!is_within(&squares, KEYS));
    ck_assert(first_draws >= SEEDS && first_draws < UINT64_C(2) * SEEDS);
    ck_assert(second_draws > buckets_in_use && second_draws < 2 * buckets_in_use);
}
END_TEST

/* The length of a key's chain, on average over the keys, once they are all in a dictionary. */
static double mean_chain(const char *const *keys, uint64_t seed)
{
    struct fks_dict dict;
    struct fks_dict_entry *entry;
    size_t squares = 0;
    fks_dict_init(&dict, seed);
    for (size_t i = 0; i < KEYS; i++)
        fks_dict_insert(&dict, keys[i], strlen(keys[i]), &entry);
    ck_assert(dict.count == KEYS && dict.bucket_count == BUCKETS);
    for (size_t b = 0; b < dict.bucket_count; b++) {
        size_t length = 0;
        for (entry = dict.buckets[b]; entry; entry = entry->next)
            length++;
        squares += length * length;
    }
    fks_dict_clear(&dict);
    return (double)squares / KEYS;
}

START_TEST(chains_stay_within_1_plus_the_load)
{
    const bool chosen_to_collide = _i == 1;
    const char *keys[KEYS];
    struct fks_dict known;
    fks_dict_init(&known, SEEDS);
    for (size_t found = 0, i = 0; found < KEYS; i++) {
        keys[found] = string_format("identifier_%zu", i);
        found += !chosen_to_collide ||
                 fks_dict_hash(&known, keys[found], strlen(keys[found])) % BUCKETS == 0;
    }
    ck_assert((mean_chain(keys, SEEDS) == KEYS) == chosen_to_collide);

    struct sample chains = {0};
    for (uint64_t seed = 0; seed < SEEDS; seed++)
        observe(&chains, mean_chain(keys, seed));
    ck_assert(is_within(&chains, 1 + (double)KEYS / BUCKETS));
    ck_assert(!is_within(&chains, 1));
}
END_TEST

/* The share of seeds under which two keys get the same one of 16 buckets. */
static double collision_rate(const char *s, size_t s_length, const char *t, size_t t_length)
{
    size_t collisions = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        struct fks_dict dict;
        fks_dict_init(&dict, seed);
        collisions += fks_dict_bucket(fks_dict_hash(&dict, s, s_length), 16) ==
                      fks_dict_bucket(fks_dict_hash(&dict, t, t_length), 16);
    }
    return (double)collisions / SEEDS;
}

/* The hardest pairs are runs of NULs that differ only in their length, or in one byte's top bit. */
START_TEST(two_keys_collide_no_more_than_by_chance)
{
    static const char zeros[300];
    const double limit = 1.0 / 16 + 0.06; /* five standard errors */
    for (size_t length = 0; length <= 40; length++) {
        ck_assert_double_lt(collision_rate(zeros, length, zeros, length + 1), limit);
        ck_assert_double_lt(collision_rate(zeros, length, zeros, length + 256), limit);
        for (size_t i = 0; i < length; i++) {
            char other[40] = {0};
            other[i] = '\x80';
            ck_assert_double_lt(collision_rate(zeros, length, other, length), limit);
        }
    }
}
END_TEST

void add_expectation_tests(TCase *tests)
{
    tcase_add_loop_test(tests, classic_meets_its_bounds_on_average, 0, 2);
    tcase_add_loop_test(tests, chains_stay_within_1_plus_the_load, 0, 2);
    tcase_add_test(tests, two_keys_collide_no_more_than_by_chance);
}
