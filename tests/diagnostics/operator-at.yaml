keywords:
  - if
  - @x
