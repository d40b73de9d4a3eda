//@use shared_levels
/* A slot holds a keyword's $row_contents, and then its row. */
static const struct kw_fks_slot {
    uint64_t $slot_words;
    uint32_t length;
    int32_t row;
} kw_fks_slots[$slot_count] = {
    //@put word_slots
};
//@part lookup
//@use shared_levels lookup
const struct kw_fks_slot *const slot = &kw_fks_slots[fks_scale(fraction, $slot_count)];
const int i = slot->row;
