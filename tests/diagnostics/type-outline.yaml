value_type: int /* a token
fields:
  - {name: a, type: 'unsigned // a count', default: 0}
  - {name: b, type: int x; int, default: 0}
  - {name: c, type: 'int x, *', default: 0}
  - {name: d, type: 'int[2', default: '{0}'}
keywords: {a: 1}
