keywords:
  - key: g
    when: !defined(X) && defined(Y)
