project('lexer', 'c')

keywords = custom_target('keywords',
  input: 'keywords.yaml',
  output: ['keywords.c', 'keywords.h'],
  command: [find_program('fksgen'), '--fatal-warnings', '@INPUT@',
    '-o', '@OUTPUT0@', '--header', '@OUTPUT1@'])

executable('lexer', 'main.c', 'lexer.c', keywords, dependencies: dependency('fksgen'))
