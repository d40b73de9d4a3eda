/* The key's index, or -1. */
$lookup_linkage int $lookup($key_type key)
{
//@if !is_signed
    const uint64_t bits = key;
//@elif is_clear
    const uint64_t sign = key < 0, rest = key & 0x7fffffffffffffff, bits = sign << 63 | rest;
//@else
    const uint64_t bits = FKS_CAST(uint64_t, key);
//@end
//@if digest_low_half
    const uint64_t x = bits & 0xffffffff; /* which differs for any two keys */
//@elif digest_residue
    const uint64_t x = bits % $textbook_prime; /* which differs for any two keys */
//@elif digest_offset
    const uint64_t x = bits - $factor0; /* the distance from the lowest key */
//@else
    const uint64_t product = $factor0 * bits;
    const uint64_t x = product >> 32; /* which differs for any two keys */ //@if !splits
    const uint64_t x = product >> 40, y = (product ^ product >> 32) & 0xffffffff; //@if splits
//@end
    const $row_variable row = kw_fks_place($digits);
//@if is_plain
    return key == kw_fks_keys[row] ? row - 1 : -1; //@if !has_owners
    return key == kw_fks_keys[row] ? kw_fks_owners[row] - 1 : -1; //@if has_owners
//@else
    return kw_fks_answer(row, bits ^ kw_fks_keys[row], 0); //@if !is_signed
    return kw_fks_answer(row, bits ^ FKS_CAST(uint64_t, kw_fks_keys[row]), 0); //@if is_signed
//@end
}
