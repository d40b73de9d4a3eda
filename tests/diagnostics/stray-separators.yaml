keywords:
  - if; else; while
  - if，else
  - 如果、否则
  - do,for
  - case break default
  - {key: inline, aliases: [a;b]}
