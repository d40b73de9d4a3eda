//@part lookup
const uint64_t word2 = fks_load(s16 + 8, 8);
