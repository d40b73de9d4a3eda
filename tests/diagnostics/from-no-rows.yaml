keywords_from: {file: lex.h}
