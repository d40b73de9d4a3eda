fields:
  - name: bits
    type: unsigned : 3
keywords: []
