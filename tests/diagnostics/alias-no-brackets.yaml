keywords:
  - key: inline
    aliases: __inline, __inline__
