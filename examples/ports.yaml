# Integer keys: some well-known TCP ports.
name: port
key_type: uint32
value_type: string
default: unknown
keywords:
  22: ssh
  25: smtp
  53: domain
  80: http
  143: imap
  443: https
  5432: postgresql
