keywords:
  - key: [a, b]
  - key: [[nodiscard]]
