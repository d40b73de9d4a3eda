//@part lookup
const uint64_t x = sum >> 32; /* $purpose */
