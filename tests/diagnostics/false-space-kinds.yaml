name: kw
enum​: true
banner: "a b" # c d
keywords:
　 - if
  - else
  - {key: do, id: DO}
