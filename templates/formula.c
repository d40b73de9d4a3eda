//@if multiply_shift
 * The functions are multiply-shift: h(x) = floor((a*x mod 2^64) * m / 2^64), onto m places.
//@else
 * The functions are Carter-Wegman: h(x) = floor(((a*x + b) mod p) * m / p), onto m places.
 * FKS_PAIR(a, b, p) prepares one at compile time, so that no lookup divides.
//@end
