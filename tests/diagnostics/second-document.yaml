keywords: [if]
---
keywords: [else]
