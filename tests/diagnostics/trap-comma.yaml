keywords:
  - if, else
  - while,
