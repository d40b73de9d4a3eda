value_type: struct point
fields: [{name: x, type: int}, {name: y, type: int, default: .x = 0}]
keywords:
  - {key: a, value: "[2] = {1, 2}", x: .y = 1}
  - {key: b, value: .x = 1, x: "[0] = 1"}
  - {key: c, value: "[2] = {1, 2}", x: .x = 1}
