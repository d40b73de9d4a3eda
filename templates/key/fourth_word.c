//@part lookup
const uint64_t word3 = fks_load(from16 + len - 16, 8);
