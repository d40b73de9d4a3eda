value_type: handler
keywords:
  - &x
  - key: a
    value: &handler
  - *x
