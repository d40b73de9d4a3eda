/*
 * A two-level FKS table. Level one is drawn at random, and picks one of m = $bucket_count buckets.
 * The buckets share their m = $slot_count slots: each chose an h that sends its keys to free ones.
 */
static $const struct fks_pair kw_fks_level1 = FKS_PAIR($level1, kw_fks_p); //@if has_fractions
static $const uint64_t kw_fks_level1 = $level1; //@if !has_fractions
static $const $function_type kw_fks_level2[$function_count] = {
    $functions
};

/* By bucket: its choice. */
static $const uint8_t kw_fks_choices[$bucket_count] = {
    $choices
};

//@if words_in_slots
/* A slot holds all that a lookup compares, and a row: 1 for the first keyword, and 0 for none. */
static $const struct kw_fks_slot {
    uint32_t halves[$word_count][2]; /* of each word, which as a whole would need padding */
    unsigned length : 14, row : 18;
} kw_fks_slots[$slot_count] = {
    $word_slots
};

/* A word from its halves. Compilers make one load of this. */
FKS_INLINE uint64_t kw_fks_join(const uint32_t *halves)
{
    const uint64_t high = halves[1];
    return halves[0] | high << 32;
}
//@else
/* A slot holds a row: 1 for the first key, and 0 for none. */
static $const $row_type kw_fks_rows[$slot_count] = {
    $slot_rows
};
//@end

/* The slot of the only key that can match. */ //@if words_in_slots
/* The row of the only key that can match. */ //@if !words_in_slots
FKS_INLINE uint64_t kw_fks_place(uint64_t x) //@if !splits
FKS_INLINE uint64_t kw_fks_place(uint64_t x, uint64_t y) //@if splits
{
    const uint64_t bucket = $hash(kw_fks_level1, x) >> $bucket_shift;
    const size_t choice = kw_fks_choices[bucket];
    const uint64_t fraction = $hash(kw_fks_level2[choice], $y);
    return fks_scale(fraction, $slot_count); //@if words_in_slots
    return kw_fks_rows[fks_scale(fraction, $slot_count)]; //@if !words_in_slots
}
