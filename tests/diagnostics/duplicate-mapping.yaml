value_type: int
keywords:
  a: 1
  a: 2
