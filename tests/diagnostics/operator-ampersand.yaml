keywords:
  - if
  - &
