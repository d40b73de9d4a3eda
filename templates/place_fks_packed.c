/*
 * A packed two-level FKS table, for the number x that kw_fks_candidate makes of a key.
 * Level one sends x to one of $bucket_count buckets. Each bucket has a run of slots, and names
 * a function that keeps its keys apart when it sends $y to one of them.
//@use formula.c
 */
//@use first_level.c

/* The second-level functions that the buckets choose from. */
static const $function_type kw_fks_level2[$function_count] = {
    //@put functions
};

/* Each bucket's choice. */
static const uint8_t kw_fks_choices[$bucket_count] = {
    //@put choices
};

/* Where each bucket's slots start, and where one more bucket's would. */
static const $start_type kw_fks_starts[$bucket_count + 1] = {
    //@put starts
};

//@use slots.c

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    const size_t bucket = fks_top($hash(kw_fks_level1, x), $bucket_bits);
    const size_t start = kw_fks_starts[bucket], m = kw_fks_starts[bucket + 1] - start;
    const uint64_t fraction = $hash(kw_fks_level2[kw_fks_choices[bucket]], $y);
    return kw_fks_slots[start + fks_scale(fraction, m)];
}
