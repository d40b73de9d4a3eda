keywords:
  - key: a
    when: !defined(X)
  - key: b
    when: #ifdef X
  - {key: c, when: '#ifndef X'}
  - {key: d, when: if X > 1}
  - {key: e, when: not defined(X)}
  - {key: f, when: true}
