keywords_from: {file: from-duplicates.def, rows: 'X(<key>)'}
keywords:
  - {key: if, aliases: [else]}
  - if
