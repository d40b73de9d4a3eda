value_type: char
keywords:
  a: 1,
  b: 2;
  c: ' '
