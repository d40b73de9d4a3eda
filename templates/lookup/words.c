//@if words_in_rows
/* By row: the 64-bit words that the lookup's loads make of each keyword, for it to compare with. */
#define kw_fks_ROWS(ROW) \
    $word_rows

#define kw_fks_WORD0($word_names) w0,
#define kw_fks_WORD1($word_names) w1, //@if has_word1
#define kw_fks_WORD2($word_names) w2, //@if has_word2
#define kw_fks_WORD3($word_names) w3, //@if has_word3
//@end
//@if words_in_rows has_word3
#define kw_fks_WORDS {{kw_fks_ROWS(kw_fks_WORD0)}, {kw_fks_ROWS(kw_fks_WORD1)}, \
    {kw_fks_ROWS(kw_fks_WORD2)}, {kw_fks_ROWS(kw_fks_WORD3)}}
//@elif words_in_rows has_word2
#define kw_fks_WORDS {{kw_fks_ROWS(kw_fks_WORD0)}, {kw_fks_ROWS(kw_fks_WORD1)}, \
    {kw_fks_ROWS(kw_fks_WORD2)}}
//@elif words_in_rows
#define kw_fks_WORDS {{kw_fks_ROWS(kw_fks_WORD0)}, {kw_fks_ROWS(kw_fks_WORD1)}} //@if has_word1
#define kw_fks_WORDS {{kw_fks_ROWS(kw_fks_WORD0)}} //@if !has_word1
//@end

//@use place/$form.c

//@if stores_words has_long_keys
/* The words that lie between the ends of each keyword of over $covered bytes. */
static const uint64_t kw_fks_middles[$middle_count] = {
    $middles
};

/* By row: where those of its keyword start, and so where those of the one before it end. */
static const $middle_type kw_fks_middle_starts[$rows + 2] = {
    $middle_starts
};

/* Finishes the comparison of a long key, whose length and ends match those of the row's keyword. */
FKS_OUT_OF_LINE int kw_fks_match_middle(const char *s, uint64_t row)
{
    uint64_t difference = 0;
    size_t i = kw_fks_middle_starts[row];
    for (s += $front; i < kw_fks_middle_starts[row + 1]; s += 8)
        difference |= $differ(kw_fks_load8(s), kw_fks_middles[i++]);
    return kw_fks_answer(row, difference);
}
//@end

//@if hashes_middle
/* A hash of the bytes between a long key's ends, for keywords that differ only there. */
FKS_OUT_OF_LINE uint64_t kw_fks_hash_middle(const char *s, size_t len)
{
    uint64_t sum = 0;
    size_t i;
    for (i = 8; i + 8 < len; i += 8)
        sum = kw_fks_spread(sum + $fold(kw_fks_load8(s + i))) * $middle_factor;
    return sum;
}
//@elif digest_dot
/* The random coefficients of the dot product, drawn until it told the keywords apart. */
static const uint64_t kw_fks_c[$coefficient_count] = {
    $coefficients
};

/* (c[0]*len + c[1]*s[0] + ... + c[len]*s[len - 1]) mod p. The sum stays under 2^57. */
FKS_INLINE uint64_t kw_fks_dot(const char *s, size_t len, const uint64_t *c)
{
    uint64_t sum = c[0] * len;
    size_t i;
    for (i = 0; i < len; i++)
        sum += c[i + 1] * $lower(FKS_CAST(unsigned char, s[i]));
    return sum % $textbook_prime;
}
//@end

/* The keyword's index, or -1. */
$lookup_linkage int $lookup(const char *s, size_t len)
{
    static const char zeros[$zero_count] = {0};
//@if !stores_words
    static const unsigned char widths[17] = {0, 1, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 8, 8, 8, 8, 8};
    const size_t n = len < 16 ? len : 16, width = widths[n];
    const uint64_t one = 1, mask = (one << 4 * width << 4 * width) - 1;
    const char *text;
//@elif by_length
    const size_t level1 = len - $least_length; //@if has_least_length
    const struct kw_fks_bucket *const bucket = &kw_fks_table.buckets[$level1_name < $last_bucket ? $level1_name : $last_bucket];
//@elif words_in_slots
    const struct kw_fks_slot *slot;
//@end
    const uint64_t length = len; //@if has_long_keys
    const char *from = s;
    uint64_t head = 0, tail = 0; //@if has_halves
    uint64_t word[$word_count], x, row, difference; //@if !by_length
    uint64_t word[$word_count], x, slot, row, difference; //@if by_length
    uint64_t is_short; //@if has_long_keys
    uint64_t window; //@if has_window
    uint64_t y; //@if splits

    /* Read the key from both ends, in each width. A load that would not fit in it reads zeros.
       The narrower loads only repeat bytes of the widest, so one length's keys stay distinct. */
//@if loads_1
    from = kw_fks_pick(len, 1, zeros + $zero_middle, from);
    head |= kw_fks_load1(from), tail ^= kw_fks_load1(from + len - 1); //@if mixes
    head |= kw_fks_load1(from), tail |= kw_fks_load1(from + len - 1) << 24; //@if !mixes
//@end
//@if loads_2
    from = kw_fks_pick(len, 2, zeros + $zero_middle, from);
    head |= kw_fks_load2(from), tail ^= kw_fks_load2(from + len - 2); //@if mixes
    head |= kw_fks_load2(from), tail |= kw_fks_load2(from + len - 2) << 16; //@if !mixes
//@end
//@if loads_4
    from = kw_fks_pick(len, 4, zeros + $zero_middle, from);
    head |= kw_fks_load4(from), tail ^= kw_fks_load4(from + len - 4); //@if mixes
    head |= kw_fks_load4(from), tail |= kw_fks_load4(from + len - 4); //@if !mixes
    window = kw_fks_load4(from + bucket->window); //@if has_window
//@end
//@if !has_word1
    word[0] = head | tail << 32;
//@elif has_short_keys
    from = kw_fks_pick(len, 8, zeros + $zero_middle, from);
    word[0] = head | kw_fks_load8(from);
    word[1] = tail ^ kw_fks_load8(from + len - 8); //@if mixes
    word[1] = tail << 32 | kw_fks_load8(from + len - 8); //@if !mixes
//@else
    from = kw_fks_pick(len, 8, zeros + $zero_middle, from);
    word[0] = kw_fks_load8(from), word[1] = kw_fks_load8(from + len - 8);
    head = word[0], tail = word[1] >> 32; //@if has_halves
    window = kw_fks_load4(from + bucket->window); //@if has_window
//@end
//@if has_word2
    from = kw_fks_pick(len, 16, zeros + $zero_middle, from);
    word[2] = kw_fks_load8(from + 8);
    word[3] = kw_fks_load8(from + len - 16); //@if has_word3
//@end

    /* Make x, which differs for any two keywords of one length. */ //@if by_length
    /* Make x, which differs for any two keywords. */ //@if !by_length !splits
    /* Make x and y. No two keywords share both. */ //@if splits
//@if digest_ends
    x = ($factor0 * $fold(head) + $fold(tail)) & 0xffffffff; //@if by_length !has_window
    x = ($factor0 * $fold(head) + $fold(tail) + 4 * $fold(window)) & 0xffffffff; //@if has_window
    x = ($factor0 * $fold(head) + $fold(tail) + len) & 0xffffffff; //@if !by_length
//@elif digest_last
    x = $factor0 * $fold(word[1]);
//@elif digest_pair
    x = $factor0 * (2 * $fold(word[0]) + $fold(word[1])); //@if by_length
    x = $factor0 * (2 * $fold(word[0]) + $fold(word[1]) + len); //@if !by_length
//@elif digest_words
    x = $factor0 * $spread($fold(word[0]));
    x += $factor1 * $spread($fold(word[1])); //@if has_word1
    x += $factor2 * $spread($fold(word[2])); //@if has_word2
    x += $factor3 * $spread($fold(word[3])); //@if has_word3
    x += $length_factor * len; //@if !by_length
    x += FKS_RARELY(len > $covered && len <= $longest) ? kw_fks_hash_middle(s, len) : 0; //@if hashes_middle
//@else
    x = len <= $longest ? kw_fks_dot(s, len, kw_fks_c) : 0;
    y = len <= $longest ? kw_fks_dot(s, len, kw_fks_c + $longest + 1) : 0; //@if splits
//@end
    x >>= 32; //@if is_wide !splits
    y = (x ^ x >> 32) & 0xffffffff, x >>= 40; //@if is_wide splits

    /* Find the only keyword that can match, and compare. */
//@if by_length
    slot = (bucket->start + ($hash(bucket->h, x) >> bucket->shift)) & 0xffffffff;
    row = kw_fks_table.slots[slot];
//@elif words_in_slots
    slot = &kw_fks_slots[kw_fks_place(x)]; //@if !splits
    slot = &kw_fks_slots[kw_fks_place(x, y)]; //@if splits
    row = slot->row;
//@else
    row = kw_fks_place(x); //@if !splits
    row = kw_fks_place(x, y); //@if splits
//@end
//@if has_marks
    if (kw_fks_table.marks[slot] != (x & 0xffff))
        return -1; /* the caller branches on the answer, so an early one saves time */
//@end
    is_short = (length - $covered - 1) >> 63; /* len <= $covered, but never a jump */ //@if has_long_keys
//@if words_in_rows
    difference = $differ(word[0], kw_fks_table.words[0][row]);
    difference |= $differ(word[1], kw_fks_table.words[1][row]); //@if has_word1
    difference |= $differ(word[2], kw_fks_table.words[2][row]); //@if has_word2
    difference |= $differ(word[3], kw_fks_table.words[3][row]); //@if has_word3
    difference |= len ^ kw_fks_table.lengths[row]; //@if !by_length
//@elif words_in_slots
    difference = $differ(word[0], kw_fks_join(slot->halves[0]));
    difference |= $differ(word[1], kw_fks_join(slot->halves[1])); //@if has_word1
    difference |= $differ(word[2], kw_fks_join(slot->halves[2])); //@if has_word2
    difference |= $differ(word[3], kw_fks_join(slot->halves[3])); //@if has_word3
    difference |= len ^ slot->length;
//@else
    text = kw_fks_text + kw_fks_offsets[row];
    difference = (kw_fks_offsets[row] + len + 1) ^ kw_fks_offsets[row + 1]; /* of the lengths */
    if (FKS_RARELY((difference | is_short) == 0)) //@if has_long_keys
        return kw_fks_match_text(from, len, text, row); //@if has_long_keys
    /* Each word holds `width` bytes of the key: the first ones, or at its top the last ones. */
    word[1] >>= (64 - 8 * width) % 64;
    difference |= $differ(word[0], kw_fks_load8(text)) & mask;
    difference |= $differ(word[1], kw_fks_load8(text + n - width)) & mask;
//@end
//@if stores_words has_long_keys
    if (FKS_RARELY((difference | is_short) == 0))
        return kw_fks_match_middle(from, row);
//@end
    return difference != 0 ? -1 : kw_fks_answer(row, 0); //@if has_marks
    return kw_fks_answer(row, difference); //@if !has_marks
}
