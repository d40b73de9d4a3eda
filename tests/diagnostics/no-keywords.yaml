name: kw
