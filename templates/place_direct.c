/* A direct table: the number x that kw_fks_candidate makes of a key is its slot. */
//@use slots.c

FKS_INLINE size_t kw_fks_place($digit_parameters)
{
    return kw_fks_slots[x < $slot_count ? x : 0];
}
