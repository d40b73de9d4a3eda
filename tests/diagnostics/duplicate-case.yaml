ignore_case: true
keywords:
  - select
  - SELECT
