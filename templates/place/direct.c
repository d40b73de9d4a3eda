/* A direct table: x is the slot. */
//@use slot_table
//@part lookup
const $row = kw_fks_slots[x < $slot_count ? x : 0];
