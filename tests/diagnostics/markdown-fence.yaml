```yaml
keywords: [if]
```
