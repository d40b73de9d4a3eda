keywords:
  - {key: a, when: #ifdef X}
  - b
