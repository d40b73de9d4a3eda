keywords:
  - -
  - ?
  - ::
  - x:
  - []
  - {}
