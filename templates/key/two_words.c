//@part lookup
const uint64_t word0 = head | fks_load(from8, 8), word1 = $tail_and fks_load(from8 + len - 8, 8);
