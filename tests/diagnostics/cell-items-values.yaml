value_type: pair_t
default: 0, 0
keywords:
  a: 1, 2
  b: 3
  c: 4, 5, 6
  d: 7, 8
