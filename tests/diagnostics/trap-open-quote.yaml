keywords:
  - '
  - if
