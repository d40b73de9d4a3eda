keywords:
  - |
  - >
  - if
