value_type: int
keywords:
  if: 1
  %=: 2
