keywords:
  - control: [if, else]
  - {group: types, keywords: [int]}
