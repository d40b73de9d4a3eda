/*
 * A flat table, for the number x that kw_fks_candidate makes of a key.
 * One function, drawn until it kept all keys apart, sends x to one of $slot_count slots.
//@use formula.c
 */
//@use first_level.c

//@use slots.c

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    return kw_fks_slots[fks_top($hash(kw_fks_level1, x), $slot_bits)];
}
