//@part lookup
const uint64_t y = fks_dot_word(bits, kw_fks_c + $later) % kw_fks_p;
