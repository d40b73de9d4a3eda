/* The key's index, or -1. */
$lookup_linkage int $lookup($key_type key)
{
//@if digest_offset
    const uint64_t bits = key; //@if !is_signed
    const uint64_t bits = FKS_CAST(uint64_t, key); //@if is_signed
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
    const $row_variable row = kw_fks_place($digits);
//@if keys_in_flash
#ifdef __AVR__
    const void *const stored = &kw_fks_keys[row], *const asked = &key;
    size_t i;
    for (i = 0; i < sizeof key; i++) { /* flash is read a byte at a time */
        const uint8_t wanted = FKS_CAST(const uint8_t *, asked)[i];
        if (kw_fks_READ(kw_fks_keys, FKS_CAST(const uint8_t *, stored)[i]) != wanted)
            return -1;
    }
#else
    if (key != kw_fks_keys[row])
        return -1;
#endif
//@else
    if (key != kw_fks_keys[row])
        return -1;
//@end
    return FKS_CAST(int, row) - 1; //@if !has_owners
    return FKS_CAST(int, kw_fks_READ(kw_fks_owners, kw_fks_owners[row])) - 1; //@if has_owners
}
