keywords:
  - {key: _Bool, aliases: [{key: bool, when: C23}]}
  - {key: _Alignas, aliases: {key: alignas, when: C23}}
  - key: _Alignof
    aliases:
      - key: alignof
        when: C23
      - __alignof: {when: GNU}
      - x:
