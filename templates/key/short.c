//@part lookup
const uint64_t head = $head;
const uint64_t tail = $tail;$tail_remark
