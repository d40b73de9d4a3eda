//@part lookup
const uint64_t x = sum >> 40, y = (sum ^ sum >> 32) & 0xffffffff; /* no two keys share both */
