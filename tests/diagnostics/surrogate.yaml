keywords:
  - "\ud83d"
