name: op
includes: [types.h]
enum: true
value_type: string
default: 'no "value"'
fields:
  - {name: precedence, type: int, default: -1}
  - {name: help, type: string, default: ""}
  - {name: range, type: struct range, default: '{0, 0}'}
  - {name: pair, type: 'short[2]', default: '{0, 0}'}
  - {name: apply, type: 'int (*)(int)', default: twice}
keywords:
  - {key: '+', id: PLUS, precedence: 4, help: 'adds "a" to \b??/', value: "x\0y"}
  - {key: and, precedence: 1 + 1, range: '{3, 9}', pair: '{5, 6}'}
  - or
