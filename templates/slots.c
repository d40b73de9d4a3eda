/* A slot holds a key's position. An unused slot holds 0: the comparison turns a stranger away. */
static const $slot_type kw_fks_slots[$slot_count] = {
    //@put slots
};
