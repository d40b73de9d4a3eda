first_position: 1
fields: [{name: rank, type: int}]
keywords_from:
  file: lex.h
  rows:
    - 'X(<id>)'
    - 'X(<key> <id>)'
    - 'X(<key>, <rnak>)'
    - 'X(<key>, <value>)'
    - 'X(<key>, "<key>")'
    - 'X(<key>, "<rank>")'
    - 'X("<key>)'
    - "<key>"
  skip: ['X(<key>)', '/* none */']
