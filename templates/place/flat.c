/*
 * A flat table. One $family function, h(x) = $formula,
 * was drawn until it kept all keys apart in m = $slot_count slots.
 */
static const $function_type kw_fks_level1 = $level1;

//@use slot_table
//@part lookup
const $row = kw_fks_slots[$hash(kw_fks_level1, x) >> $slot_shift];
