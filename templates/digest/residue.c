//@part lookup
const uint64_t x = bits % kw_fks_p; /* $purpose */
