name: token
banner: |
  SPDX-License-Identifier: MIT

  A comment ends with */ or ??/
includes: [types.h, <stdbool.h>]
value_type: enum token_kind
default: TOK_IDENTIFIER
ignore_case: true
enum: true
keywords:
  if: TOK_IF
  Else: TOK_ELSE
  else-if: 'TOK_ELSE // the same token'
  '+': {id: PLUS}
