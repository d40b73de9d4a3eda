keywords:
  - {key: a, when: ''}
  - key: b
    when: defined(A) &&
      defined(B)
  - {key: c, when: "A\nB"}
  - {key: d, when: 'A \'}
  - {key: e, when: [A, B]}
  - key: f
    when:
