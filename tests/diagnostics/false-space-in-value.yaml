value_type: string
default: none # why
keywords:
  a:  one
  b: two​
  c: ' '
  d: 1 km
