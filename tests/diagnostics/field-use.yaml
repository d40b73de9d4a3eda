fields:
  - {name: precedence, type: int}
keywords:
  - {key: a}
  - {key: b, precedense: 1}
  - {key: c, precedence: 1, precedence: 2}
  - {precedence: 3}
  - d
