functions: [lookup, key, lookup_str, scan, prefix]
word: [a-z, A-Z, _, -, non-ascii]
enum: true
first_position: 258
not_found: 257
level_one: random
keywords:
  - while
  - {key: inline, aliases: [__inline, __inline__]}
  - {key: asm, when: defined(WITH_ASM)}
  - {key: '+=', id: ADD}
  - {key: !!binary iVBORw==, id: PNG}
