keywords:
  – if
  – else
