keywords:
  - if
 - else
