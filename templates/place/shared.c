//@use shared_levels
/* In hex, a slot is a keyword's offset in the text, then 6 digits of its row and 2 of its length. */
static const uint64_t kw_fks_slots[$slot_count] = {
    //@put wide_slots
};
//@part lookup
//@use shared_levels lookup
const uint64_t slot = kw_fks_slots[fks_scale(fraction, $slot_count)];
const int i = FKS_CAST(int, slot >> 8 & 0xffffff);
const size_t length = slot & 0xff;
/* A key of another length is compared with text that is in the cache already. */
const char *const text = fks_pick(len ^ length, 1, $text + (slot >> 32), $text);
