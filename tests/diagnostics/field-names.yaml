fields:
  - {name: 2nd, type: int}
  - {name: class, type: int}
  - {name: value, type: int}
  - {name: a, type: int}
  - {name: a, type: long}
keywords: []
