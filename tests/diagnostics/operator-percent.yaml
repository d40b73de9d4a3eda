keywords:
  - if
  - %
