fields: [{name: aliases, type: string}]
keywords:
  - {key: a, aliases: [b, c]}
