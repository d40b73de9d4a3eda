value_type: string
default: ""
keywords:
  - !!binary iVBOR
  - !!binary iV*O
  - !!binary i=VB
  - {key: a, value: !!binary iVBORw==}
