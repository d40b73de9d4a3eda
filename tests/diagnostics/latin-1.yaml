keywords:
  - café
