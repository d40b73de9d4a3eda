keywords_from:
  fiel: lex.h
  rows: {"<key>", <value>}
  after: ''
  only: word
  except: asm
  conditions: keep
