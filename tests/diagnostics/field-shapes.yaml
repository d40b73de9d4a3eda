fields:
  - precedence
  - {name: a}
  - {type: int}
  - {name: b, tpye: int}
keywords: []
