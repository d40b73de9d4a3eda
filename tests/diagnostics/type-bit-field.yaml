value_type: unsigned:3
fields:
  - {name: a, type: void}
  - {name: b, type: 'int[]'}
  - {name: c, type: 'int (int, char)'}
  - {name: d, type: 'int;'}
  - {name: e, type: 'string[2]'}
keywords: []
