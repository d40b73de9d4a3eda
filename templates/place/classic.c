/*
 * The table of Fredman, Komlos and Szemeredi. Level one is drawn at random, and sends x to one of
 * $bucket_count buckets. It was drawn until the squares of their sizes added up to under 4n. A bucket's
 * own function was drawn until it sent $y, for each of its keys, to a different one of its m slots.
 */
//@use classic_level
static const struct kw_fks_level kw_fks_level1 = {$level1, $bucket_count, 0};

/* By bucket: its function, and where its slots start. */
static const struct kw_fks_level kw_fks_level2[$bucket_count] = {
    $classic_buckets
};

//@use slot_table
//@part lookup
const struct kw_fks_level *const bucket = &kw_fks_level2[kw_fks_hash(&kw_fks_level1, x)];
const $row = bucket->m == 0 ? 0 : kw_fks_slots[bucket->start + kw_fks_hash(bucket, $y)];
