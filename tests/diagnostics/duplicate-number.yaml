key_type: uint32
keywords:
  - 0x10
  - 16
