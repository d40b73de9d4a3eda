keywords:
  - {key: _Bool, aliases: ['{key: bool, when: C23}', !!str '{key: meant}']}
