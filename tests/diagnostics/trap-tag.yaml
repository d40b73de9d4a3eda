keywords:
  - !
  - !=
  - !in
