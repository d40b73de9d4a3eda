name: kw
functions: [find]
headers: [form.h]
fields:
  - {name: forms, type: 'struct form[3]'}
keywords:
  lda: {forms: '{{IMMEDIATE, 0xa9}, {ABSOLUTE, 0xad}}'}
  jmp: {forms: '{{ABSOLUTE, 0x4c}, {INDIRECT, 0x6c}}'}
