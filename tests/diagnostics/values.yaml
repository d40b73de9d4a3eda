value_type: int
keywords:
  - if
  - {key: a, value: ""}
  - {key: b, value: "1\0"}
