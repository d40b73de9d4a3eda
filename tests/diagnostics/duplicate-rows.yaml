fields:
  - {name: opcode, type: int}
  - {name: size, type: int, default: 1}
keywords:
  - {key: mov, opcode: 0x89}
  - {key: mov, opcode: 0xb8}
  - {key: mov, opcode: 0x89, size: 2}
  - {key: mov, opcode: 0x89, size: 1}
