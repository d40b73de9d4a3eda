/*
 * The table of Fredman, Komlos and Szemeredi, for the number x that kw_fks_candidate
 * makes of a key. Level one sends x to one of $bucket_count buckets, and was drawn until the
 * squares of their sizes added up to under 4n. A bucket's own function was drawn until it sent
 * $y for each of its keys to a different one of its m slots.
//@if multiply_shift
 * The functions are multiply-shift: h(x) = floor((a*x mod 2^64) * m / 2^64). For k keys, m is the
 * power of two from 2k^2 up, or k if that is 0 or 1.
//@else
 * The functions are Carter-Wegman: h(x) = ((a*x + b) mod p) mod m. For k keys, m is k^2.
//@end
 */
#define kw_fks_p UINT64_C($p)

struct kw_fks_level {
    //@if multiply_shift
    uint64_t a;
    //@else
    uint32_t a, b;
    //@end
    $start_type m, start;
};

static const struct kw_fks_level kw_fks_level1 = $classic_level1;

/* By bucket: its function, and where its slots start. */
static const struct kw_fks_level kw_fks_level2[$bucket_count] = {
    //@put classic_buckets
};

//@use slots.c

FKS_INLINE size_t kw_fks_hash(const struct kw_fks_level *level, uint64_t x)
{
    //@if multiply_shift
    return fks_scale(fks_multiply_shift(level->a, x), level->m);
    //@else
    const uint64_t a = level->a, b = level->b, p = kw_fks_p, m = level->m;
    return FKS_CAST(size_t, ((a * x + b) % p) % m);
    //@end
}

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    const struct kw_fks_level *bucket = &kw_fks_level2[kw_fks_hash(&kw_fks_level1, x)];
    return bucket->m == 0 ? 0 : kw_fks_slots[bucket->start + kw_fks_hash(bucket, $y)];
}
