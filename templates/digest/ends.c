//@part lookup
const uint64_t x = ($sum) & 0xffffffff; /* $purpose */
