value_type: struct pair
fields: [{name: enc, type: "int[2]", default: "{0}"}, {name: help, type: string, default: ""}]
keywords:
  a: [1, "x", [2, 3]]
  b: {value: "{0}", enc: [1, 2], help: [optional]}
  c:
    - ONE
    - TWO
