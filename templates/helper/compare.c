//@helper kw_fks_compare_units
/* Whether the key differs from a keyword of the same length. */
//@each_unit
FKS_INLINE int kw_fks_compare_units(const char *text, const $any_unit *s, size_t len)
{
    for (size_t i = 0; i < len; i++) {
        const unsigned wanted = $lower_text(kw_fks_byte(text + i)); //@if !has_wide_units
        const unsigned wanted = kw_fks_byte(text + 2 * i) | kw_fks_byte(text + 2 * i + 1) << 8; //@if has_wide_units
        if ($lower($unit_at(s + i)) != wanted)
            return 1;
    }
    return 0;
}

//@helper kw_fks_compare_8
/* The bits that differ in the 8 bytes before `end`, or before the key's end if that comes first. */
FKS_INLINE uint64_t kw_fks_compare_8(const char *text, const char *s, size_t len, size_t end)
{
    const size_t at = (len < end ? len : end) - 8;
    return $differ(kw_fks_load8(s + at), kw_fks_load8(text + at));
}

//@helper kw_fks_compare_words
/*
 * Not 0 if the key differs from a keyword of the same length and x. The loads overlap. Where they
 * would not fit, all of the key has matched already, and they compare the keyword with itself.
 */
FKS_INLINE uint64_t kw_fks_compare_words(const char *text, const char *s, size_t len)
{
//@if has_short_keys
    uint64_t difference;
    size_t at;
    s = kw_fks_pick(len, 4, text, s); //@if has_tiny_keys
    len = len < 4 ? 4 : len; //@if has_tiny_keys
    at = (len < 8 ? len : 8) - 4;
    difference = $differ(kw_fks_load4(s), kw_fks_load4(text));
    difference |= $differ(kw_fks_load4(s + at), kw_fks_load4(text + at));
    s = kw_fks_pick(len, 8, text, s); //@if has_word1
    len = len < 8 ? 8 : len; //@if has_word1
//@else
    uint64_t difference = $differ(kw_fks_load8(s), kw_fks_load8(text));
    (void)len; //@if !has_word1
//@end
    difference |= kw_fks_compare_8(text, s, len, 16); //@if has_word1
    difference |= kw_fks_compare_8(text, s, len, 24); //@if has_word2
    difference |= kw_fks_compare_8(text, s, len, 32); //@if has_word3
//@if has_long_keys
    for (; len > $covered; len -= 8)
        difference |= kw_fks_compare_8(text, s, len, len);
//@end
    return difference;
}

