namespace: a
value_type: 'const int &'
keywords: {if: 1}
