//@part lookup
const uint64_t difference = $whole_difference;
