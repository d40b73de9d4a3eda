keywords:
  - "\d"
