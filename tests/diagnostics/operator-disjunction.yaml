keywords:
  - if
  - ||
