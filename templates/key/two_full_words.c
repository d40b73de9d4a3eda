//@part lookup
const uint64_t word0 = fks_load(from8, 8), word1 = fks_load(from8 + len - 8, 8);
