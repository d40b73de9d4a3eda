keywords:
  - if
  - else
  - "if"
