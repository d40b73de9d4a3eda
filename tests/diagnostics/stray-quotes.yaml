keywords:
  - “if”
  - ‘else’
  - «do»
