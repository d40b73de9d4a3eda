//@part lookup
const uint64_t word2 = fks_load(from16 + 8, 8);
