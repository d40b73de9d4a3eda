value_type: int
﻿keywords:
  - {key: if, value: 1}
