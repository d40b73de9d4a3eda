# The directives of C's preprocessor, in the plain form that is meant for review.
name: pp
optimize: clarity
family: multiply-shift
headers: [directives.h]
value_type: enum directive
default: PP_UNKNOWN
functions: [value]
arrays: false
keywords:
  - {key: if, value: PP_IF}
  - {key: else, value: PP_ELSE}
  - {key: endif, value: PP_ENDIF}
  - {key: define, value: PP_DEFINE}
  - {key: include, value: PP_INCLUDE, aliases: [import]}
