//@part lookup
const uint64_t word0 = head | tail << 32;
