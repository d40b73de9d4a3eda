//@part lookup
const uint64_t y = len <= $longest ? kw_fks_dot(s, len, kw_fks_c + $later) : 0;
