key_type: int32
keywords:
  - 010
  - 12abc
  - 2147483648
  - -2147483649
  - 1e3
  - ''
  - 0x
