value_type: int
keywords:
  - [if, 1]
  - [else, 2, 3]
  - {"do", 4}
  - - for
    - 5
  - [[nodiscard]]
