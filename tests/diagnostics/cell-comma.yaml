value_type: int
default: 0, 1
keywords:
  a: "1, 5"
  b: 1,000
  c: "3,"
  d: "A < B, C"
  e: "A << 1, B >> 1"
  f: "1 < 2, 3 > 2"
  g: "A < B, p->c"
  h: "F(1), T<1, 2>::v"
