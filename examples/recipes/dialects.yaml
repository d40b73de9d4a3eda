name: kw
fields:
  - {name: since, type: int, default: 1989}
keywords:
  - while
  - {key: inline, since: 1999}
  - {key: asm, when: defined(WITH_ASM)}
