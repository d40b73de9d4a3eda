keywords:
  - if = 1
  - else = 2
