value_type: char
fields: [{name: token, type: int, default: 0}]
keywords:
  a: 'x'
  b: '\n'
  c: '0'
  d: {value: 0, token: '+'}
  e: "'x'"
  f: "'"
  g: '\'
