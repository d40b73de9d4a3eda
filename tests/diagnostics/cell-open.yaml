value_type: int
keywords:
  a: 1 // C:\
  b: "1 // what??/"
  c: "1 /* one"
  d: "1 /*/"
  e: '"one'
  f: "'1"
  g: '"one\"'
  h: 'R"x(one)"'
  i: F(1
  j: "{1"
  k: "A[1"
  l: F(1))
  m: "1}, {2"
  n: "1; 2"
  o: "#if A\n1"
  p: "1\n#endif"
