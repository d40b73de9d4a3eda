//@part lookup
const char *const s$n = fks_pick(len, $n, zeros + $zero_middle, s);
