keywords:
  - #if
  -
  - if
