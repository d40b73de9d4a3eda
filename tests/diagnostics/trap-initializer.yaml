value_type: struct pair
keywords:
  a: {1, 2}
