keywords:
  - {key: inline, aliases: [__inline, inline]}
  - {key: asm, aliases: [__inline, if]}
  - if
