value_type: String
fields:
  - {name: a, type: str}
  - {name: b, type: ｓｔｒｉｎｇ}
  - {name: c, type: string.}
keywords: []
