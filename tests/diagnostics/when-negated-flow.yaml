keywords:
  - {key: a, when: !defined(X)}
