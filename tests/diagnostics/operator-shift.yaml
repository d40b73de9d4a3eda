keywords:
  - if
  - >>
