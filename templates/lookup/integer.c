//@use place/$form.c

/* The key's index, or -1. */
$lookup_linkage int $lookup($key_type key)
{
    const uint64_t bits = key; //@if !is_signed !is_small
    const uint64_t bits = FKS_CAST(uint64_t, key); //@if is_signed !is_small

//@if digest_low_half
    const uint64_t x = bits & 0xffffffff; /* which differs for any two keys */
//@elif digest_product
    const uint64_t product = $factor0 * bits;
    const uint64_t x = product >> 32; /* which differs for any two keys */ //@if !splits
    const uint64_t x = product >> 40, y = (product ^ product >> 32) & 0xffffffff; //@if splits
//@elif digest_residue
    const uint64_t x = bits % $textbook_prime; /* which differs for any two keys */
//@elif digest_offset
    const uint64_t x = bits - $factor0; /* the distance from the lowest key */
//@else
    /* Make x, which differs for any two keys. */ //@if !splits
    /* Make x and y. No two keys share both. */ //@if splits
    const uint32_t bits = key; //@if !is_signed !has_wide_keys
    const uint32_t bits = FKS_CAST(uint32_t, key); //@if is_signed !has_wide_keys
    const uint32_t bits = FKS_CAST(uint32_t, key); //@if has_wide_keys !reads_high_half
    const uint32_t high = FKS_CAST(uint32_t, key >> 32); //@if reads_high_half
    const uint32_t bits = FKS_CAST(uint32_t, key) + kw_fks_times($factor2, high); //@if reads_high_half
    const uint16_t x = FKS_CAST(uint16_t, kw_fks_times($factor0, bits) >> 16);
    const uint16_t y = FKS_CAST(uint16_t, kw_fks_times($factor1, bits) >> 16); //@if splits
//@end

    const $row_variable row = kw_fks_place(x); //@if !splits
    const $row_variable row = kw_fks_place(x, y); //@if splits
//@if keys_in_flash
#ifdef __AVR__
    const void *const stored = &kw_fks_keys[row], *const asked = &key;
    size_t i;
    for (i = 0; i < sizeof key; i++) { /* flash is read a byte at a time */
        const uint8_t wanted = FKS_CAST(const uint8_t *, asked)[i];
        if (kw_fks_READ(FKS_CAST(const uint8_t *, stored)[i]) != wanted)
            return -1;
    }
#else
    if (key != kw_fks_keys[row])
        return -1;
#endif
//@elif has_flash
    if (key != kw_fks_keys[row])
        return -1;
//@else
    return kw_fks_answer(row, bits ^ kw_fks_keys[row]); //@if !is_signed
    return kw_fks_answer(row, bits ^ FKS_CAST(uint64_t, kw_fks_keys[row])); //@if is_signed
//@end
    return FKS_CAST(int, row) - 1; //@if has_flash !has_owners
    return FKS_CAST(int, kw_fks_READ(kw_fks_owners[row])) - 1; //@if has_flash has_owners
}
