keywords:
  - if
  - &&
