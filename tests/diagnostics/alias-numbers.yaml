key_type: uint32
keywords:
  - {key: 16, aliases: [0x10, ten]}
