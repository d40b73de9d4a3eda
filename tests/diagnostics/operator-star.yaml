keywords:
  - if
  - *
