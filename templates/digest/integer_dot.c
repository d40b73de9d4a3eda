//@part lookup
const uint64_t x = fks_dot_word(bits, kw_fks_c) % kw_fks_p;
