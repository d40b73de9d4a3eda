keywords:
  - {key: a, colour: red}
