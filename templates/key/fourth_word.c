//@part lookup
const uint64_t word3 = fks_load(s16 + len - 16, 8);
