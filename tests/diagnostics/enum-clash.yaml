name: kw
enum: true
keywords:
  - end
  - END
  - '+'
  - '-'
  - count
  - {key: x, id: END}
  - {key: y, id: not-c}
