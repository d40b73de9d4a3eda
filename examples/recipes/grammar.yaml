name: kw
functions: [scan]
headers: [grammar.h]
token: '{ID}'
first_position: LET
not_found: NAME
keywords:
  - let
  - {key: print, aliases: [echo]}
