keywords:
  control: [if, else]
  types:
    - int
