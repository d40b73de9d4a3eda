/* a/p and b/p as 64-bit fractions, rounded up: a*x + b then wraps to ((a*x + b) mod p)/p. */
struct fks_pair { uint64_t a, b; };
#define kw_fks_FRACTION(n, p) \
    ((n) * (0xffffffffffffffff / (p)) + ((n) * (0xffffffffffffffff % (p) + 1) + (p) - 1) / (p))
#define FKS_PAIR(a, b, p) {kw_fks_FRACTION(a, p), kw_fks_FRACTION(b, p)}
#define fks_carter_wegman(function, x) ((function).a * (x) + (function).b)
