name: code
key_type: int64
enum: true
value_type: double
default: 0.5
fields: [{name: label, type: string, default: none}]
keywords:
  - {key: -9223372036854775808, id: LOWEST, value: 1.5, label: lowest}
  - {key: 0x10, value: 2.5}
  - -1
