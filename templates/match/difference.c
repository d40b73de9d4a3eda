//@part lookup
const uint64_t difference = ($differences) | ($last_difference);
