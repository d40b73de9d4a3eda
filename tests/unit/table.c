#include "table/table.h"
#include "unit.h"

static struct table build(const char *settings, size_t count)
{
    struct table table;
    ck_assert(table_build(&table, numbered_keyset(settings, count), source_of("")));
    return table;
}

/* The first outputs of SplitMix64 from state 0, as its other implementations give them. */
START_TEST(the_generator_is_splitmix64)
{
    struct random random = {0};
    ck_assert_uint_eq(random_next(&random), UINT64_C(0xe220a8397b1dcdaf));
    ck_assert_uint_eq(random_next(&random), UINT64_C(0x6e789e6aa1b965f4));
}
END_TEST

static const char *const variants[] = {"layout: fks",
                                       "optimize: size",
                                       "layout: classic",
                                       "layout: flat",
                                       "family: multiply-shift",
                                       "level_one: random",
                                       "level_one: random\noptimize: size"};

START_TEST(every_size_builds)
{
    for (size_t count = 1; count < 300; count += 1 + count / 20) {
        const struct table table = build(variants[_i], count);
        ck_assert(table_verify(&table));
        ck_assert_uint_ge(table.slot_count, count);
        ck_assert(table.levels == 1 || table.square_sum < table.square_bound);
    }
}
END_TEST

START_TEST(verifying_notices_a_misplaced_key)
{
    struct table table = build(variants[_i], 50);
    for (size_t slot = 0; slot < table.slot_count; slot++)
        table.slots[slot] -= table.slots[slot] == 50;
    ck_assert(!table_verify(&table));
}
END_TEST

START_TEST(classic_follows_the_paper)
{
    const struct table table = build("layout: classic", 500);
    ck_assert_uint_eq(table.bucket_count, 500);
    for (uint32_t b = 0; b < table.bucket_count; b++)
        ck_assert_uint_eq(table.buckets[b].width,
                          (uint64_t)table.buckets[b].size * table.buckets[b].size);
    ck_assert_uint_eq(table.slot_count, table.square_sum);
    ck_assert_uint_lt(table.square_sum, 2000);
}
END_TEST

START_TEST(packed_tables_are_tight)
{
    ck_assert_uint_lt(build("optimize: size", 1000).slot_count, 1400);
    ck_assert_uint_lt(build("", 50000).slot_count, 60000);
}
END_TEST

START_TEST(one_more_key_changes_one_bucket)
{
    const char *settings = _i ? "level_one: random" : "";
    const size_t count = _i ? 150 : 40;
    const struct table before = build(settings, count), after = build(settings, count + 1);
    size_t resized = 0;
    ck_assert_uint_eq(before.first.a, after.first.a);
    for (uint32_t b = 0; b < before.bucket_count; b++) {
        if (before.buckets[b].size != after.buckets[b].size)
            resized++;
        else
            ck_assert_uint_eq(before.functions[b].a, after.functions[b].a);
    }
    ck_assert_uint_eq(resized, 1);
}
END_TEST

void add_table_tests(TCase *tests)
{
    tcase_add_test(tests, the_generator_is_splitmix64);
    tcase_add_loop_test(tests, every_size_builds, 0, COUNT_OF(variants));
    tcase_add_loop_test(tests, verifying_notices_a_misplaced_key, 0, COUNT_OF(variants));
    tcase_add_test(tests, classic_follows_the_paper);
    tcase_add_test(tests, packed_tables_are_tight);
    tcase_add_loop_test(tests, one_more_key_changes_one_bucket, 0, 2);
}
