keywords:
  - if // a remark
  - else /* a remark */
  - do -- a remark
  - for# a remark
  - // a remark
  - – while
