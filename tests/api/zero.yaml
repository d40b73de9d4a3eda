# With no default, a stranger's value is zero, even for a struct.
includes: [types.h]
value_type: struct range
keywords:
  digit: '{48, 57}'
