/* Every slot names a key, even if it is unused: the comparison turns a stranger away. */
static const $slot_type kw_fks_slots[$slot_count] = {
    $slots
};
