keywords:
  - {key: asm, when: 'WITH_ASM /* for now'}
  - {key: typeof, when: '// later'}
  - {key: inline, when: 'C99 /* and later */ // /* too'}
