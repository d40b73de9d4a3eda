# Binary operators, with a record each. Punctuation needs quotes in YAML, and an id in C.
name: op
enum: true
fields:
  - {name: precedence, type: int}
  - {name: right_associative, type: int, default: 0}
  - {name: help, type: string, default: ""}
keywords:
  - {key: or, precedence: 1}
  - {key: and, precedence: 2}
  - {key: '==', id: EQUAL, precedence: 3, help: 'is 1 if "a" equals b'}
  - {key: '<', id: LESS, precedence: 3, help: is 1 if a is below b}
  - {key: '+', id: PLUS, precedence: 4, help: adds a to b}
  - {key: '-', id: MINUS, precedence: 4, help: takes b from a}
  - {key: '*', id: TIMES, precedence: 5, help: multiplies a by b}
  - {key: '**', id: POWER, precedence: 6, right_associative: 1, help: raises a to the power b}
