keywords:
  if: TOK_IF
