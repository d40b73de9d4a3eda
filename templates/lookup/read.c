/* A key as numbers. Two keys of one length, of up to $covered_bytes bytes, differ in some word. */
struct kw_fks_key { uint64_t word[$word_count], ends; }; //@if digest_ends
struct kw_fks_key { uint64_t word[$word_count]; }; //@if !digest_ends
static const char kw_fks_zeros[$zero_count] = {0};

/* Reads both ends in each width. A load that would not fit reads zeros, and a wider repeats it. */
FKS_INLINE struct kw_fks_key kw_fks_read(const char *s, size_t size)
{
    struct kw_fks_key key;
    uint32_t head = 0, tail = 0; //@if has_short_keys
//@if loads_1
    s = kw_fks_pick(size, 1, kw_fks_zeros + $zero_middle, s);
    tail = kw_fks_load1(s + size - 1) << 24;
//@end
//@if loads_2
    s = kw_fks_pick(size, 2, kw_fks_zeros + $zero_middle, s);
    head = kw_fks_load2(s);
    tail = kw_fks_load1(s + size - 1) << 24; //@if !loads_1 !is_utf16
//@end
//@if loads_4
    s = kw_fks_pick(size, 4, kw_fks_zeros + $zero_middle, s);
    head |= kw_fks_load4(s);
    tail |= kw_fks_load4(s + size - 4);
//@end
    key.ends = 2 * $fold(head) + $fold(tail); //@if digest_ends has_short_keys
//@if !has_word1
    key.word[0] = head | FKS_CAST(uint64_t, tail) << 32;
//@elif has_short_keys
    s = kw_fks_pick(size, 8, kw_fks_zeros + $zero_middle, s);
    key.word[0] = kw_fks_load8(s) | head;
    key.word[1] = kw_fks_load8(s + size - 8) | FKS_CAST(uint64_t, tail) << 32;
//@else
    s = kw_fks_pick(size, 8, kw_fks_zeros + $zero_middle, s);
    key.word[0] = kw_fks_load8(s);
    key.word[1] = kw_fks_load8(s + size - 8);
    key.ends = 2 * $fold(key.word[0]) + ($fold(key.word[1]) >> 32); //@if digest_ends
//@end
//@if has_word2
    s = kw_fks_pick(size, 16, kw_fks_zeros + 16, s);
    key.word[2] = kw_fks_load8(s + 8);
    key.word[3] = kw_fks_load8(s + size - 16); //@if has_word3
//@end
    return key;
}

//@helper kw_fks_hash_middle
/* A hash of the bytes between a long key's ends, for keywords that differ only there. */
FKS_OUT_OF_LINE uint64_t kw_fks_hash_middle(const char *s, size_t size)
{
    uint64_t sum = 0;
    size_t i;
    for (i = 8; i + 8 < size; i += 8)
        sum = kw_fks_spread(sum + $fold(kw_fks_load8(s + i))) * $middle_factor;
    return sum;
}

//@helper kw_fks_mix
/* A random multiple of each word, for keywords that no cheaper sum tells apart. */
FKS_INLINE uint64_t kw_fks_mix(struct kw_fks_key key) //@if !hashes_middle
FKS_INLINE uint64_t kw_fks_mix(struct kw_fks_key key, const $unit *s, size_t len) //@if hashes_middle
{
    uint64_t sum = $factor0 * $spread($fold(key.word[0]));
    sum += $factor1 * $spread($fold(key.word[1])); //@if has_word1
    sum += $factor2 * $spread($fold(key.word[2])); //@if has_word2
    sum += $factor3 * $spread($fold(key.word[3])); //@if has_word3
    if (FKS_RARELY(len > $covered && len <= $longest)) //@if hashes_middle
        sum += kw_fks_hash_middle($bytes(s), $size); //@if hashes_middle
    return sum;
}

