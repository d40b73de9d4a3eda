//@use place/$form.c

//@if digest_dot
/* The random coefficients of a dot product, which were drawn until it told the keywords apart. */
static $const uint32_t kw_fks_c[$coefficient_count] = {
    $coefficients
};

/* (c[0]*len + c[1]*s[0] + ... + c[len]*s[len - 1]) mod p. The sum stays within 64 bits. */
$generic FKS_INLINE uint64_t kw_fks_dot(const $any_unit *s, size_t len, const uint32_t *c)
{
    uint64_t sum = len;
    sum *= c[0];
    for (size_t i = 0; i < len; i++) {
        const uint64_t digit = $lower($unit_at(s + i));
        sum += c[i + 1] * digit;
    }
    return sum % $textbook_prime;
}
//@end

/* The keyword's index, or -1. */
$generic $lookup_linkage int $lookup(const $any_unit *s, size_t len)
{
    const char *text = "";
    int row = 0;
    if ($length_is_wrong)
        return -1;
    row = kw_fks_place(s, len); //@if !digest_dot
    row = kw_fks_place(kw_fks_dot(s, len, kw_fks_c)); //@if digest_dot !splits
    row = kw_fks_place(kw_fks_dot(s, len, kw_fks_c), kw_fks_dot(s, len, kw_fks_c + $longest + 1)); //@if splits
    text = $compared[row].text;
//@if calls_memcmp
    if (text[0] != s[0] || $compared[row].length != len || $memcmp(text, s, len) != 0) //@if !has_empty_key
    if ($compared[row].length != len || (len > 0 && $memcmp(text, s, len) != 0)) //@if has_empty_key
        return -1;
//@else
    if ($lower($unit_at(s)) != $lower(kw_fks_byte(text)) || $compared[row].length != len) //@if !has_empty_key !has_wide_units
    if ($compared[row].length != len) //@if has_empty_key !has_wide_units
    if ($compared[row].length != len) //@if has_wide_units
        return -1;
    for (size_t i = 0; i < len; i++) {
        const unsigned wanted = $lower(kw_fks_byte(text + i)); //@if !has_wide_units
        const unsigned wanted = kw_fks_byte(text + 2 * i) | kw_fks_byte(text + 2 * i + 1) << 8; //@if has_wide_units
        if ($lower($unit_at(s + i)) != wanted)
            return -1;
    }
//@end
    return row - 1; //@if !has_owners
    return kw_fks_owners[row] - 1; //@if has_owners
}
