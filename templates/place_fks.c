/*
 * A two-level FKS table, for the number x that kw_fks_candidate makes of a key.
 * Level one sends x to one of $bucket_count buckets. The bucket's own function, drawn until it
 * kept the bucket's keys apart, sends $y to one of its $width slots.
//@use formula.c
 */
//@use first_level.c

/* A slot holds a key's position. An unused slot holds 0: the comparison turns a stranger away. */
static const struct kw_fks_bucket {
    $function_type level2;
    $slot_type slots[$width];
} kw_fks_buckets[$bucket_count] = {
    //@put even_buckets
};

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    const size_t number = fks_top($hash(kw_fks_level1, x), $bucket_bits);
    const struct kw_fks_bucket *bucket = &kw_fks_buckets[number];
    return bucket->slots[fks_top($hash(bucket->level2, $y), $width_bits)];
}
