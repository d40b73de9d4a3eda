//@part lookup
const uint64_t word0 = head, word1 = tail << 32;
