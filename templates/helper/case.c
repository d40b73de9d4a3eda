//@helper kw_fks_lower
/* A to Z in lower case, and any other character as it is. */
FKS_INLINE unsigned kw_fks_lower(unsigned c)
{
    return c - 'A' < 26 ? c | 0x20 : c;
}

//@helper kw_fks_fold_units
/* Lowers A to Z, and nothing else, in each 16-bit unit of a word. */
FKS_INLINE uint64_t kw_fks_fold_units(uint64_t word)
{
    const uint64_t low = word & 0x7fff7fff7fff7fff;
    const uint64_t from_a = low + 0x7fbf7fbf7fbf7fbf, past_z = low + 0x7fa57fa57fa57fa5;
    return word | (from_a & ~past_z & ~word & 0x8000800080008000) >> 10;
}

//@helper fks_fold_word
/* Lowers A to Z, and nothing else, in each byte of a word. */
FKS_INLINE uint64_t fks_fold_word(uint64_t word)
{
    const uint64_t low = word & 0x7f7f7f7f7f7f7f7f;
    const uint64_t from_a = low + 0x3f3f3f3f3f3f3f3f, past_z = low + 0x2525252525252525;
    return word | (from_a & ~past_z & ~word & 0x8080808080808080) >> 2;
}

//@helper kw_fks_blur
/* Ignores case well enough for hashing. It also confuses pairs such as [ and {. */
FKS_INLINE uint64_t kw_fks_blur(uint64_t word)
{
    return word | 0x2020202020202020;
}

//@helper kw_fks_differ
/* The bits in which a word differs from a keyword's, leaving out a letter's case, which is 0x20. */
FKS_INLINE uint64_t kw_fks_differ(uint64_t word, uint64_t keyword)
{
//@if has_only_letters
    /* These keywords have only letters, in lower case, so each of those has the bit 0x20. */
    return (word | $case_bits) ^ keyword;
//@elif has_letters_by_one_bit
    /* These keywords are in lower case, and only their letters have the bit 0x20. */
    return (word | (keyword & $case_bits)) ^ keyword;
//@elif has_letters_by_two_bits
    /* These keywords are in lower case, and only their letters have both 0x20 and 0x40. */
    return (word | (keyword & keyword >> 1 & $case_bits)) ^ keyword;
//@elif is_utf16
    return kw_fks_fold_units(word) ^ keyword;
//@else
    /* Each sum sets the top bit of the bytes that are from 'a' up, or past 'z'. */
    const uint64_t low = (keyword & 0x7f7f7f7f7f7f7f7f) | 0x2020202020202020;
    const uint64_t from_a = low + 0x1f1f1f1f1f1f1f1f, past_z = low + 0x0505050505050505;
    return (word ^ keyword) & ~((from_a & ~past_z & ~keyword & 0x8080808080808080) >> 2);
//@end
}

