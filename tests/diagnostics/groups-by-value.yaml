value_type: int
keywords:
  TYPE: [int, char]
