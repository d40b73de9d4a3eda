value_type: int
default: !!null
keywords:
  - !!null ~
  - {key: a, value: !!null ~}
  - {key: b, id: !!null null}
  - {key: c, value: !!null 7}
  - {key: d, aliases: !!null ~}
