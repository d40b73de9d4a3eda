name: si
value_type: int
default: 0
fields:
  - {name: errno, type: int}
  - {name: linux, type: int}
  - {name: __GNUC__, type: int}
  - {name: st_mtime, type: int}
keywords: []
