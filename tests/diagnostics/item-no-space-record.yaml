keywords:
  -key: a
   id: B
