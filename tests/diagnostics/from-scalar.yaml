keywords_from: lex.h
