# Every token that has a fixed spelling. Bison numbers its tokens in the order that
# parser.y declares them, so this list has that order, and a lookup's answer is the token.
name: token
functions: [scan, prefix, key]
enum: true
includes: [parser.h]
first_position: T_LET
not_found: T_YYUNDEF
keywords:
  - {key: let, aliases: [var]}
  - if
  - else
  - while
  - print
  - {key: assert, aliases: [__assert], when: defined(WITH_ASSERT)}
  - {key: or, aliases: ['||']}
  - {key: and, aliases: ['&&']}
  - {key: not, aliases: ['!']}
  - {key: '==', id: EQUAL}
  - {key: '!=', aliases: ['<>'], id: UNEQUAL}
  - {key: '<', id: LESS}
  - {key: '<=', id: AT_MOST}
  - {key: '<<', id: SHIFT}
  - {key: '+', id: PLUS}
  - {key: '-', id: MINUS}
  - {key: '*', id: TIMES}
  - {key: '=', id: ASSIGN}
  - {key: '(', id: OPEN}
  - {key: ')', id: CLOSE}
  - {key: '{', id: BEGIN}
  - {key: '}', id: END}
  - {key: ';', id: SEMICOLON}
