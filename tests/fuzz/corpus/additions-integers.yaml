key_type: int32
first_position: -5
not_found: 0
value_type: string
default: !!null
fields: [{name: bits, type: 'unsigned:3', default: 0}]
keywords:
  1: {value: !!null ~, aliases: [0x10, -1]}
  2: {value: two, bits: 7, when: '!defined(SMALL)'}
