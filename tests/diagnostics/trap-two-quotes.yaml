keywords:
  - 'a
  - b'
