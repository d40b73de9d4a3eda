//@part lookup
const uint64_t word0 = head | fks_load(s8, 8), word1 = tail << 32 | fks_load(s8 + len - 8, 8);
