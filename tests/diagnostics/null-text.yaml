value_type: string
default: null
fields: [{name: help, type: string, default: ~}]
keywords:
  a: NULL
  b: {help: Null}
  c: 'null'
  d: !!null
  e: !!str null
