/* The keyword's index, or -1. */
$lookup_linkage int $lookup(const $unit *s, size_t len)
{
    const size_t level1 = $length_bucket;
    const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[level1];
    const struct kw_fks_key key = kw_fks_read($bytes(s), $size);

    /* Make x, which differs for any two keywords of one length. */
//@if has_window
    const char *const window = kw_fks_pick($size, 4, kw_fks_zeros, $bytes(s)) + bucket->window;
    const uint64_t x = (key.ends + 4 * $fold(kw_fks_load4(window))) & 0xffffffff;
//@elif digest_ends
    const uint64_t x = key.ends & 0xffffffff;
//@elif digest_pair
    const uint64_t pair = 2 * $fold(key.word[0]) + $fold(key.word[1]);
    const uint64_t x = $factor0 * pair >> 32;
//@else
    const uint64_t x = kw_fks_mix($mixed) >> 32;
//@end

    /* Find the only keyword that can match, and compare. */
    const uint64_t level2 = $hash(bucket->h, x) >> bucket->shift;
    const uint64_t slot = (bucket->start + level2) & 0xffffffff, row = kw_fks_table.rows[slot];
    uint64_t front = $differ(key.word[0], kw_fks_table.words[0][row]);
    uint64_t back = $differ(key.word[1], kw_fks_table.words[1][row]); //@if has_word1
    front |= $differ(key.word[2], kw_fks_table.words[2][row]); //@if has_word2
    back |= $differ(key.word[3], kw_fks_table.words[3][row]); //@if has_word3
//@if has_long_keys
    if (FKS_RARELY((front | back | bucket->is_short) == 0))
        return kw_fks_match_middle($bytes(s), row);
//@end
    return kw_fks_answer(row, front, back); //@if has_word1
    return kw_fks_answer(row, front, 0); //@if !has_word1
}
