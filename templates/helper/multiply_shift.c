#define fks_multiply_shift(a, x) ((a) * (x))
