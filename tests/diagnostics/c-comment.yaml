keywords:
  - if
  // the loops
  - while
