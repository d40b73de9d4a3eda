keywords:
  - if
  -else
  - while
