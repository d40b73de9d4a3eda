value_type: int
keywords: {a: 1
  b}
