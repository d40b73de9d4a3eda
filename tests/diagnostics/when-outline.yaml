keywords:
  - {key: a, when: 'A, B'}
  - {key: b, when: 'defined(A'}
  - {key: c, when: 'A) || (B'}
  - {key: d, when: 'A;'}
  - {key: e, when: "A == 'x"}
  - {key: f, when: 'A // why??/'}
