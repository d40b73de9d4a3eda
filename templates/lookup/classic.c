/* The random coefficients of a dot product, which were drawn until it told the keywords apart. */
static $const uint32_t kw_fks_c[$coefficient_count] = {
    $coefficients
};

/* (c[0]*len + c[1]*s[0] + ... + c[len]*s[len - 1]) mod p. The sum stays within 64 bits. */
//@each_unit
FKS_INLINE uint64_t kw_fks_dot(const $any_unit *s, size_t len, const uint32_t *c)
{
    uint64_t sum = len;
    sum *= c[0];
    for (size_t i = 0; i < len; i++) {
        const uint64_t digit = $lower($unit_at(s + i));
        sum += c[i + 1] * digit;
    }
    return sum % $textbook_prime;
}

/* The keyword's index, or -1. */
//@each_unit
$lookup_linkage $lookup_function
{
    if (len <= $max_length) { //@if has_empty_key
    if (len >= $min_length && len <= $max_length) { //@if !has_empty_key
        const uint64_t x = kw_fks_dot(s, len, kw_fks_c);
        const uint64_t y = kw_fks_dot(s, len, kw_fks_c + $longest + 1); //@if splits
//@if compares
        const int row = kw_fks_place($digits);
        const int i = row - (row > 0); /* text in an empty slot differs from the first keyword too */
        if ($compared[i].length == len && //@if !tests_first_byte
        if ($compared[i].text[0] == s[0] && $compared[i].length == len && //@if tests_first_byte
            $compare($compared[i].text, s, len) == 0) //@if !has_empty_key
            (len == 0 || $compare($compared[i].text, s, len) == 0)) //@if has_empty_key
            return $found;
//@else
        return kw_fks_place($digits) - 1;
//@end
    }
    return $missing;
}
