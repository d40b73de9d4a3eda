# Every token that has a fixed spelling, as parser.y declares them. Bison numbers them in
# that order, so a lookup's answer is the token. The emitted file checks each number.
name: token
functions: [scan, prefix, key]
headers: [parser.h]
token: T_{ID}
first_position: T_LET
not_found: T_YYUNDEF
keywords_from:
  file: parser.y
  rows: bison
  before: Tokens with no fixed spelling
# What the grammar does not say.
keywords:
  - {key: let, aliases: [var]}
  - {key: assert, aliases: [__assert], when: defined(WITH_ASSERT)}
  - {key: or, aliases: ['||']}
  - {key: and, aliases: ['&&']}
  - {key: not, aliases: ['!']}
  - {key: '!=', aliases: ['<>']}
