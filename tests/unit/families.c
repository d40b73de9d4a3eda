/* The guarantees of the hash families, by counting every function of the product's own code. */
#include "table/table.h"
#include "unit.h"

enum { LARGEST_PRIME = 23 };

static const uint32_t primes[] = {3, 5, 7, 11, 13, 17, LARGEST_PRIME};
static const enum scheme reductions[] = {SCHEME_MODULO, SCHEME_SCALED};

static uint32_t slot(enum scheme scheme, uint32_t a, uint32_t b, uint32_t p, uint32_t x, uint32_t m)
{
    const struct hash hash = hash_make(scheme, a, b, p);
    return hash_slot(&hash, x, m);
}

/* Of the p(p - 1) functions. */
static uint32_t collisions(enum scheme scheme, uint32_t p, uint32_t m, uint32_t x, uint32_t y)
{
    uint32_t count = 0;
    for (uint32_t a = 1; a < p; a++) {
        for (uint32_t b = 0; b < p; b++)
            count += slot(scheme, a, b, p, x, m) == slot(scheme, a, b, p, y, m);
    }
    return count;
}

START_TEST(the_published_figure_is_4_of_20)
{
    for (uint32_t x = 1; x <= 4; x++) {
        for (uint32_t y = x + 1; y <= 4; y++)
            ck_assert_uint_eq(collisions(reductions[_i], 5, 3, x, y), 4);
    }
}
END_TEST

static void expect_universal(enum scheme scheme, uint32_t p, uint32_t m, uint32_t x, uint32_t y)
{
    if (collisions(scheme, p, m, x, y) * m > p * (p - 1))
        ck_abort_msg("p %u, m %u: %u and %u collide too often", p, m, x, y);
}

/*
 * With a = 0 allowed too, x's slot says nothing of y's: each pair of slots has exactly the product
 * of their shares, and a share is p/m residues, rounded down or up.
 */
static void expect_independent(enum scheme scheme, uint32_t p, uint32_t m, uint32_t x, uint32_t y)
{
    uint32_t shares[LARGEST_PRIME] = {0}, pairs[LARGEST_PRIME][LARGEST_PRIME] = {{0}};
    for (uint32_t a = 0; a < p; a++) {
        shares[slot(scheme, 0, a, p, 0, m)]++;
        for (uint32_t b = 0; b < p; b++)
            pairs[slot(scheme, a, b, p, x, m)][slot(scheme, a, b, p, y, m)]++;
    }
    for (uint32_t i = 0; i < m * m; i++) {
        const uint32_t share = shares[i / m];
        if (pairs[i / m][i % m] != share * shares[i % m] || share < p / m ||
            share > (p + m - 1) / m)
            ck_abort_msg("p %u, m %u: the slots of %u and %u are dependent", p, m, x, y);
    }
}

/* The scaled form is used only with m below p. */
static void for_all_pairs(enum scheme scheme,
                          void (*expect)(enum scheme, uint32_t, uint32_t, uint32_t, uint32_t))
{
    for (const uint32_t *p = primes; p < primes + COUNT_OF(primes); p++) {
        for (uint32_t m = 1; m < *p + (scheme == SCHEME_MODULO); m++) {
            for (uint32_t x = 0; x < *p; x++) {
                for (uint32_t y = x + 1; y < *p; y++)
                    expect(scheme, *p, m, x, y);
            }
        }
    }
}

START_TEST(carter_wegman_is_universal)
{
    for_all_pairs(reductions[_i], expect_universal);
}
END_TEST

START_TEST(carter_wegman_is_pairwise_independent)
{
    for_all_pairs(reductions[_i], expect_independent);
}
END_TEST

START_TEST(the_scaled_form_is_its_formula)
{
    const uint32_t p = LARGEST_PRIME;
    for (uint32_t i = 0; i < p * p * p * (p - 1); i++) {
        const uint32_t a = i % p, b = i / p % p, x = i / p / p % p, m = 1 + i / p / p / p;
        const struct hash hash = hash_make(SCHEME_SCALED, a, b, p);
        const uint32_t formula = (a * x + b) % p * m / p;
        if (hash_slot(&hash, x, m) != formula || hash_exact_slot(&hash, x, m) != formula)
            ck_abort_msg("a %u, b %u, x %u, m %u", a, b, x, m);
    }
}
END_TEST

/* Keys are numbered: the empty one, then those of one digit below p, then those of two. */
static uint64_t dot(uint32_t key, uint32_t function, uint32_t p)
{
    const uint64_t c[] = {function % p, function / p % p, function / p / p};
    const uint32_t digits = key > p ? key - 1 - p : key - 1;
    const char s[] = {(char)(digits % p), (char)(digits / p)};
    return fks_dot(s, key > p ? 2 : key > 0, c, p, FKS_MATCH_CASE);
}

/* Any two keys collide under exactly 1/p of the functions; two of one length are independent. */
START_TEST(the_dot_product_is_universal_and_pairwise_independent)
{
    const uint32_t p = _i == 0 ? 3 : _i == 1 ? 5 : 7;
    for (uint32_t x = 0; x <= p + p * p; x++) {
        for (uint32_t y = 0; y < x; y++) {
            uint32_t equal = 0, pairs[LARGEST_PRIME][LARGEST_PRIME] = {{0}};
            for (uint32_t function = 0; function < p * p * p; function++) {
                equal += dot(x, function, p) == dot(y, function, p);
                pairs[dot(x, function, p)][dot(y, function, p)]++;
            }
            ck_assert_uint_eq(equal, (uint64_t)p * p);
            for (uint32_t i = 0; i < p * p && y > 0 && (x > p) == (y > p); i++) {
                if (pairs[i / p][i % p] != p)
                    ck_abort_msg("p %u: keys %u and %u are dependent", p, x, y);
            }
        }
    }
}
END_TEST

/* A multiplier in the top byte makes the 64-bit code the scheme for 8-bit words. */
START_TEST(multiply_shift_collides_at_most_2_in_m)
{
    const uint32_t m = UINT32_C(1) << _i;
    uint32_t worst = 0;
    for (uint32_t x = 0; x < 256; x++) {
        for (uint32_t y = 0; y < x; y++) {
            uint32_t count = 0;
            for (uint64_t a = 1; a < 256; a += 2) {
                const struct hash hash = hash_make(SCHEME_MULTIPLY_SHIFT, a << 56, 0, 0);
                count += hash_slot(&hash, x, m) == hash_slot(&hash, y, m);
            }
            worst = count > worst ? count : worst;
        }
    }
    ck_assert_uint_le(worst, 2 * 128 / m);
    ck_assert_uint_gt(worst, 128 / m); /* so the 2 is needed */
}
END_TEST

START_TEST(draws_stay_in_the_family)
{
    struct random random = {3};
    for (int i = 0; i < 1000; i++) {
        const struct hash hash = hash_draw(reductions[i % 2], &random);
        ck_assert(hash.a > 0 && hash.a < hash.p && hash.b < hash.p);
        ck_assert_uint_eq(hash_draw(SCHEME_MULTIPLY_SHIFT, &random).a % 2, 1);
    }
}
END_TEST

void add_family_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_published_figure_is_4_of_20, 0, COUNT_OF(reductions));
    tcase_add_loop_test(tests, carter_wegman_is_universal, 0, COUNT_OF(reductions));
    tcase_add_loop_test(tests, carter_wegman_is_pairwise_independent, 0, COUNT_OF(reductions));
    tcase_add_test(tests, the_scaled_form_is_its_formula);
    tcase_add_loop_test(tests, the_dot_product_is_universal_and_pairwise_independent, 0, 3);
    tcase_add_loop_test(tests, multiply_shift_collides_at_most_2_in_m, 1, 7);
    tcase_add_test(tests, draws_stay_in_the_family);
}
