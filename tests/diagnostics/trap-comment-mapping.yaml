value_type: int
keywords:
  if: 1
  #define: 2
  # an ordinary comment: no warning
  else: 3
