//@part lookup
const uint64_t x = bits - $factor; /* the distance from the lowest key */
