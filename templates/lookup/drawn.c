/* The keyword's index, or -1. */
$lookup_linkage int $lookup(const $unit *s, size_t len)
{
    const struct kw_fks_key key = kw_fks_read($bytes(s), $size);
    const uint64_t length = len;
    const uint64_t is_short = (length - $covered - 1) >> 63; /* len <= $covered, but never a jump */ //@if has_long_keys

    /* Make x, which differs for any two keywords. */ //@if !splits
    /* Make x and y. No two keywords share both. */ //@if splits
//@if digest_ends
    const uint64_t x = (key.ends + length) & 0xffffffff;
//@else
    const uint64_t pair = 2 * $fold(key.word[0]) + $fold(key.word[1]); //@if digest_pair
    const uint64_t sum = $factor0 * (pair + length); //@if digest_pair
    const uint64_t sum = kw_fks_mix($mixed) + $length_factor * length; //@if !digest_pair
    const uint64_t x = sum >> 32; //@if !splits
    const uint64_t x = sum >> 40, y = (sum ^ sum >> 32) & 0xffffffff; //@if splits
//@end

    /* Find the only keyword that can match, and compare. */
//@if words_in_rows
    const uint64_t row = kw_fks_place(x);
    const uint64_t lengths = length ^ kw_fks_table.lengths[row];
    uint64_t words = $differ(key.word[0], kw_fks_table.words[0][row]);
    words |= $differ(key.word[1], kw_fks_table.words[1][row]); //@if has_word1
    words |= $differ(key.word[2], kw_fks_table.words[2][row]); //@if has_word2
    words |= $differ(key.word[3], kw_fks_table.words[3][row]); //@if has_word3
//@elif words_in_slots
    const struct kw_fks_slot *const slot = &kw_fks_slots[kw_fks_place($digits)];
    const uint64_t row = slot->row;
    const uint64_t lengths = length ^ slot->length;
    uint64_t words = $differ(key.word[0], kw_fks_join(slot->halves[0]));
    words |= $differ(key.word[1], kw_fks_join(slot->halves[1])); //@if has_word1
    words |= $differ(key.word[2], kw_fks_join(slot->halves[2])); //@if has_word2
    words |= $differ(key.word[3], kw_fks_join(slot->halves[3])); //@if has_word3
//@else
    const uint64_t row = kw_fks_place($digits);
    const char *const text = kw_fks_text + kw_fks_offsets[row];
    const size_t size = kw_fks_offsets[row + 1] - 1U - kw_fks_offsets[row]; /* without its NUL */
    const struct kw_fks_key keyword = kw_fks_read(text, size);
    const uint64_t lengths = length ^ size;
    uint64_t words = $differ(key.word[0], keyword.word[0]);
    words |= $differ(key.word[1], keyword.word[1]); //@if has_word1
//@end
//@if has_long_keys
    if (FKS_RARELY((lengths | words | is_short) == 0))
        return kw_fks_match_middle($bytes(s), row); //@if stores_words
        return kw_fks_match_text(s, len, text, row); //@if !stores_words
//@end
    return kw_fks_answer(row, words, lengths);
}
