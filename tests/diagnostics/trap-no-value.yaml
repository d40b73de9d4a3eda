value_type: int
keywords:
  if:
  else: #1
