#include "base/base.h"
#include "table/table.h"

uint64_t random_next(struct random *random)
{
    uint64_t z = random->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

struct random random_stream(uint64_t seed, uint64_t index)
{
    struct random random = {seed};
    random.state = random_next(&random) ^ index;
    random.state = random_next(&random);
    return random;
}

uint64_t random_below(struct random *random, uint64_t bound)
{
    const uint64_t uneven = (0 - bound) % bound; /* 2^64 mod bound */
    uint64_t number;
    do
        number = random_next(random);
    while (number < uneven);
    return number % bound;
}

bool random_seed_from_system(uint64_t *seed)
{
    return host_random(seed) || fail_system("read", "the system's random numbers");
}
