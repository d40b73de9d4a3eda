typedef char kw_fks_needs_ASCII['A' == 0x41 ? 1 : -1]; /* this table cannot serve EBCDIC text */
