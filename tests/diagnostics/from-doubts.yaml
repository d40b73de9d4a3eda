value_type: char
keywords_from:
  file: from-doubts.def
  rows: 'X("<key>", <value>)'
  except: [whlie]
