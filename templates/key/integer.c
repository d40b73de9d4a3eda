//@part lookup
const uint64_t bits = $bits;
