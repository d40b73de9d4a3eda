fields:
  - {name: pair, type: 'int[2]', default: '{0}'}
  - {name: grid, type: 'int[2][2]', default: '{{0}}'}
  - {name: name, type: 'char[4]', default: 0}
  - {name: point, type: struct point, default: '{0, 0}'}
  - {name: token, type: token_t, default: 0}
  - {name: last, type: int, default: 0}
keywords:
  - {key: a, pair: '1, 2, 3'}
  - {key: b, pair: 1}
  - {key: c, grid: '{1, 2}, {3, 4}'}
  - {key: d, point: 0}
  - {key: e, token: 'TOK_A, TOK_B'}
  - {key: f, last: '1, 2'}
