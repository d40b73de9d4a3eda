//@part lookup
const uint64_t sum = $sum;
