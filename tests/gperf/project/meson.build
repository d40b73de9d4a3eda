project('keywords', 'c')

gperf = find_program('gperf', version: '>=3.1')
table = custom_target('table', input: 'keywords.gperf', output: 'keywords.c',
                      command: [gperf, '@INPUT@', '--output-file', '@OUTPUT@'])
executable('keywords', table)
