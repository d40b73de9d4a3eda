keywords:
  - if
  - >=
