/*
 * A two-level FKS table. Level one sends x to one of $bucket_count buckets. The bucket's own function, drawn
 * until it kept the bucket's keys apart, sends $y to one of its $width slots.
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
    const struct kw_fks_bucket *bucket = &kw_fks_buckets[fks_top($hash(kw_fks_level1, x), $bucket_bits)];
    return bucket->slots[fks_top($hash(bucket->level2, $y), $width_bits)];
}
