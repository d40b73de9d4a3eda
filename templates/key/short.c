//@part lookup
const uint32_t head = ($head) & 0xffffffff;
const uint64_t tail = ($tail) & 0xffffffff;
