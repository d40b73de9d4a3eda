/* A direct table, where x is the slot. A slot holds a row: 1 for the first key, and 0 for none. */
static const $row_type kw_fks_slots[$slot_count] $flash = {
    $slots
};

/* The row of the only key that x can come from. */
FKS_INLINE uint64_t kw_fks_place(uint64_t x)
{
    return $read(kw_fks_slots[x < $slot_count ? x : 0]);
}
