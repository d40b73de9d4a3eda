//@part lookup
const uint64_t head = word0, tail = word1 >> 32;
