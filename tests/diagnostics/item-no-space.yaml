keywords:
  -if
  -else
