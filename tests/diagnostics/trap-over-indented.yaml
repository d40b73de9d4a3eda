keywords:
  - if
    - else
