keywords:
  - if 
  - el​se
  - "end\u00a0"
