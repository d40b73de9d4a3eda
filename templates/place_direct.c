/* A direct table: x is the slot, and nothing is hashed. */
//@use slots.c

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    return kw_fks_slots[x < $slot_count ? x : 0];
}
